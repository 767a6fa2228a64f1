import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

export type Scheme = "light" | "dark";

/** Tells which scheme the host is in, or nothing where the system's should be used. */
export type HostScheme = () => Scheme | undefined;

const GREENS: BrandVariants = {
  10: "#02110a",
  20: "#052414",
  30: "#07341c",
  40: "#094624",
  50: "#0a5229",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#4cb874",
  110: "#68c48a",
  120: "#7fcd9c",
  130: "#96d6ae",
  140: "#b0e0c2",
  150: "#cdebd8",
  160: "#e9f6ee",
};

const fontFamilyBase =
  "'Segoe UI', -apple-system, BlinkMacSystemFont, Roboto, 'Helvetica Neue', Arial, sans-serif";

export const THEMES: Record<Scheme, Theme> = {
  light: { ...createLightTheme(GREENS), fontFamilyBase },
  dark: { ...createDarkTheme(GREENS), fontFamilyBase },
};

/** Selects styles for high contrast, in which the system picks every colour. */
export const FORCED_COLOURS = "@media (forced-colors: active)";

/** The scheme that suits a background such as `#262626`. */
export function schemeOf(background: string | undefined): Scheme | undefined {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(background ?? "");
  if (!channels) return undefined;
  const [red, green, blue] = channels.slice(1).map((hex) => parseInt(hex, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128 ? "dark" : "light";
}

const prefersDark = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

/** Excel raises no event when its theme changes, so the pane looks again when it is returned to. */
function watchScheme(onChange: () => void): () => void {
  const watch = new AbortController();
  const options = { signal: watch.signal };
  prefersDark().addEventListener("change", onChange, options);
  window.addEventListener("focus", onChange, options);
  document.addEventListener("visibilitychange", onChange, options);
  return () => watch.abort();
}

export function useScheme(host: HostScheme): Scheme {
  return useSyncExternalStore(
    watchScheme,
    () => host() ?? (prefersDark().matches ? "dark" : "light"),
  );
}
