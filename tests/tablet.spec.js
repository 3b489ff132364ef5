// Fingers, keyboards, small screens and screen readers.

import AxeBuilder from "@axe-core/playwright";

import { cell, expect, goTo, open, settled, startJob, test } from "./support/app.js";
import { canvas } from "./support/layouts.js";

test.use({ hasTouch: true });

const WORDS = {
  "en-GB": {
    screens: ["Quote", "Cut", "Jobs", "Price list", "Offcut rack", "Compare methods", "Best sheet size"],
    mixed: /Shop refit/,
    opened: ["More for part 1", "Sheets and saw"],
    dialogs: ["Enlarge layout 1", "New", "More"],
  },
  "ja-JP": {
    screens: ["見積", "加工", "案件", "価格表", "端材置き場", "手法の比較", "原板サイズの検討"],
    mixed: /店舗の改装/,
    opened: ["部材1の詳細", "原板・切断条件"],
    dialogs: ["板取り図1を拡大", "新規", "メニュー"],
  },
};

/** Calls `look` on each screen and on the plan screen's panels and dialogs. */
async function tour(page, words, look) {
  await open(page);
  await startJob(page, words.mixed);
  await cell(page, 2, "width").fill("x");
  await cell(page, 1, "width").focus();
  await settled(page);
  await look("plan");
  for (const name of [...words.opened, ...words.dialogs]) {
    await page.getByRole("button", { name, exact: true }).click();
    await look(name);
    await page.keyboard.press("Escape");
  }
  await page.keyboard.press("Control+z");
  await settled(page);
  for (const name of words.screens) {
    await goTo(page, name);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
    await look(name);
  }
}

/** What is too small for a finger, or sticks out at the side. */
function misfits() {
  const root = document.querySelector("dialog[open]") ?? document.body;
  const controls = [...root.querySelectorAll("button, input, select, textarea, summary, a[href]")];
  const isSmall = (control) => {
    const { width, height } = (control.closest("label") ?? control).getBoundingClientRect();
    return width > 1 && Math.min(width, height) < 43.5;
  };
  const boxes = [document.body, ...document.querySelectorAll(".header, .summary, .screen, .pane-body, .dialog-body")];
  const wide = boxes.filter((box) => box.scrollWidth > box.clientWidth + 1);
  return [...controls.filter(isSmall), ...wide].map((it) => it.outerHTML.slice(0, 160));
}

for (const [locale, colorScheme] of [["en-GB", "light"], ["ja-JP", "dark"]]) {
  test.describe(`${locale}, ${colorScheme}`, () => {
    test.use({ locale, colorScheme, reducedMotion: "reduce" });

    test("every screen passes axe, and fits fingers on tablets, a laptop and a phone", async ({ page }) => {
      test.slow();
      await tour(page, WORDS[locale], async (name) => {
        for (const [width, height] of [[390, 844], [820, 1180], [1366, 768], [1180, 820]]) {
          await page.setViewportSize({ width, height });
          expect.soft(await page.evaluate(misfits), `${name} at ${width}×${height}`).toEqual([]);
        }
        const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 160))}`);
        expect.soft(found, name).toEqual([]);
      });
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    });
  });
}

test("a layout zooms and pans by pinch and by keyboard", async ({ page, context }) => {
  await open(page);
  const browser = await context.newCDPSession(page);
  const touch = async (...frames) => {
    for (const [at, touchPoints] of frames.entries()) {
      await browser.send("Input.dispatchTouchEvent", { type: at ? "touchMove" : "touchStart", touchPoints });
    }
    // Fingers that lift while moving start a fling, and Chromium spends the next tap on stopping it.
    await page.waitForTimeout(300);
    await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const picture = (it) => it.evaluate((canvas) => canvas.toDataURL());
  const changes = async (it, act) => {
    const before = await picture(it);
    await act();
    await expect.poll(async () => (await picture(it)) !== before).toBe(true);
  };

  const small = canvas(page, 1);
  await small.scrollIntoViewIfNeeded();
  const box = await small.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await changes(small, () => touch(...[20, 40, 70].map((by) => [{ x: x - by, y, id: 0 }, { x: x + by, y, id: 1 }])));
  await changes(small, () => touch(...[0, 20, 40].map((by) => [{ x: x + by, y: y + by }])));
  await expect(page.locator(".part-row.selected"), "neither gesture is a tap").toHaveCount(0);
  await page.getByRole("button", { name: "Show the whole sheet" }).tap();
  await expect(page.locator(".viewer.zoomed")).toHaveCount(0);

  const enlarge = page.getByRole("button", { name: "Enlarge layout 1" });
  await enlarge.press("Enter");
  const large = page.getByRole("dialog").locator("canvas");
  await changes(large, () => large.press("+"));
  await changes(large, () => large.press("ArrowRight"));
  await page.keyboard.press("Escape");
  await expect(enlarge).toBeFocused();
});

test("the field being typed in stays above a keyboard that covers the page", async ({ page }) => {
  await open(page);
  await expect(cell(page, 8, "length")).toHaveAttribute("inputmode", "decimal");
  await expect(cell(page, 8, "count")).toHaveAttribute("inputmode", "numeric");
  await cell(page, 8, "count").tap();
  // As on an iPad, the window keeps its size and only the visual viewport shrinks.
  const left = 400;
  await page.evaluate((height) => {
    Object.defineProperty(window.visualViewport, "height", { value: height });
    window.visualViewport.dispatchEvent(new Event("resize"));
  }, left);
  const bottom = () => page.evaluate(() => document.activeElement.getBoundingClientRect().bottom);
  await expect.poll(bottom).toBeLessThanOrEqual(left);
  await page.keyboard.press("Enter");
  await expect(cell(page, 9, "name")).toBeFocused();
  await expect.poll(bottom).toBeLessThanOrEqual(left);
});
