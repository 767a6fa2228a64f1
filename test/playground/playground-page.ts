import { readFile } from "node:fs/promises";
import type { Browser, Page } from "playwright-core";
import type { Site } from "../support/browser";

const PATIENCE_MS = Number(process.env.PANE_PATIENCE_MS ?? 90_000);

/** The built playground, worked as a user would work it. */
export class PlaygroundPage {
  /** Errors, breaches of the page's policy, and requests for anything but its own files. */
  readonly complaints: string[] = [];

  private constructor(readonly page: Page) {}

  static async open(browser: Browser, site: Site, viewport = { width: 1440, height: 810 }) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ viewport, permissions });
    const playground = new PlaygroundPage(await context.newPage());
    const { page, complaints } = playground;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (line) => line.type() === "error" && complaints.push(line.text()));
    context.on("request", (request) => {
      const isOwn = request
        .url()
        .replace(/^blob:/, "")
        .startsWith(site.url);
      if (!isOwn || request.method() !== "GET") complaints.push(request.url());
    });
    await page.goto(site.url);
    await page.getByText("Choose your table").waitFor();
    return playground;
  }

  /** Through the name box, which hands the keyboard back to the grid. */
  async select(address: string) {
    const box = this.page.locator('[data-u-comp="defined-name"] input');
    await box.click();
    await box.fill(address);
    await box.press("Enter");
    await this.page.waitForFunction(() => document.activeElement?.hasAttribute("contenteditable"));
  }

  async type(address: string, text: string) {
    await this.select(address);
    await this.page.keyboard.press("F2");
    await this.page.locator('[data-u-comp="defined-name"] input:disabled').waitFor();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press("Enter");
    await this.page.locator('[data-u-comp="defined-name"] input:enabled').waitFor();
  }

  /** The grid is drawn on a canvas, so its cells are read by copying them, until they are right. */
  async expectCells(address: string, expected: unknown[][]) {
    await this.select(address);
    for (const end = Date.now() + PATIENCE_MS; ; await this.page.waitForTimeout(100)) {
      await this.page.keyboard.press("ControlOrMeta+C");
      const text = await this.page.evaluate(() => navigator.clipboard.readText());
      const cells = text
        .split(/\r?\n/)
        .map((line) => line.split("\t").map((cell) => (/^[\d.]+$/.test(cell) ? +cell : cell)));
      try {
        return expect(cells).toEqual(expected);
      } catch (error) {
        if (Date.now() > end) throw error;
      }
    }
  }

  private click(name: string | RegExp) {
    return this.page.locator("#pane").getByRole("button", { name, exact: true }).first().click();
  }

  async showResults() {
    await this.click("Next");
    await this.page.getByText("What does each column mean?").waitFor();
    await this.click(/^(Next|Confirm roles)$/);
    await this.click("Show results");
    await this.page.locator("#pane").getByRole("rowgroup").getByRole("row").first().waitFor();
  }

  async writeReport() {
    await this.click("Create report");
    await this.click("Write report");
    await this.page.getByText("Your report is ready").waitFor();
    await this.page.getByText("This grid draws no charts").waitFor();
  }

  async download(name: string) {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.page.getByRole("button", { name: "Download .xlsx" }).click(),
    ]);
    expect(file.suggestedFilename()).toBe(name);
    await this.page.getByText(`Downloaded ${name}`).waitFor();
    return readFile(await file.path());
  }
}
