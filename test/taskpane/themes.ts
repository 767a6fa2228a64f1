import type { Page } from "playwright-core";

export const THEMES = {
  light: { colorScheme: "light", forcedColors: "none" },
  dark: { colorScheme: "dark", forcedColors: "none" },
  contrast: { colorScheme: "dark", forcedColors: "active" },
} as const;

export type ThemeName = keyof typeof THEMES;

export function background(page: Page) {
  return page
    .getByRole("region", { name: "Robust DEA" })
    .evaluate((pane) => getComputedStyle(pane).backgroundColor);
}

/** Changes the system's theme, and waits until the pane has followed and its colours have settled. */
export async function useTheme(page: Page, name: ThemeName) {
  await page.emulateMedia({ ...THEMES[name], reducedMotion: "reduce" });
  await page.locator(`#pane > [style*="color-scheme: ${THEMES[name].colorScheme}"]`).waitFor();
  await page.waitForFunction(() =>
    document.getAnimations().every((animation) => !(animation instanceof CSSTransition)),
  );
}
