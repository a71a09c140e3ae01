"""The page, in headless Chromium."""

import unittest

from browser import AVAILABLE, open_browser
from mask_support import EXAMPLE as MASKS
from preview_support import FLAT, PATIENCE, PreviewCase
from support import GENERATOR, HILLS, below, biome, node, world

if AVAILABLE:
    from selenium.webdriver import ActionChains, Keys
    from selenium.webdriver.support.ui import Select, WebDriverWait


@unittest.skipUnless(AVAILABLE, "needs chromium, chromedriver and Selenium")
class Page(PreviewCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = open_browser(1000, 560)
        cls.addClassCleanup(cls.browser.quit)

    def visit(self, *words, address="#zoom=1"):
        self.start(*words)
        self.browser.get_log("browser")
        self.browser.get(self.url + address)
        self.addCleanup(self.browser.get, "about:blank")
        self.drawn()

    def part(self, name):
        return self.browser.find_element("id", name)

    def wait(self, holds):
        WebDriverWait(self.browser, PATIENCE, 0.05).until(lambda _: holds())

    def drawn(self, revision=1):
        self.wait(lambda: self.browser.find_elements("css selector", f'[aria-busy=false][data-revision="{revision}"]'))

    def picture(self, name="map"):
        return self.browser.execute_script(
            "return [...arguments[0].querySelectorAll('canvas')].map(tile => tile.toDataURL())", self.part(name))

    def choose(self, menu, text):
        Select(self.part(menu)).select_by_visible_text(text)
        self.drawn()

    def enter(self, box, text):
        self.part(box).send_keys(Keys.CONTROL, "a", Keys.NULL, text, Keys.ENTER)
        self.drawn()

    def point(self, name, right, down, expected):
        ActionChains(self.browser, duration=0).move_to_element_with_offset(self.part(name), right, down).perform()
        self.wait(lambda: expected in " ".join(self.part("readout").text.split()))

    def test_layers_cursor_and_slice(self):
        self.visit(*self.write_pack())
        self.point("map", -100, 0, "y 63 z 0 Biome Flat Block Rock")
        self.point("map", 100, 0, "x 50 y 39")
        pictures = [self.picture()]
        for layer, legend in ("Biomes", "Flat\nLow"), ("Height", "Fit"), ("Slope", "Fit\ny\n0"):
            self.choose("layer", layer)
            self.assertEqual(self.part("legend").text, legend)
            self.assertNotIn(self.picture(), pictures)
            pictures.append(self.picture())
        self.point("map", 60, 0, "Slope at y 0 30")

        self.choose("layer", "Surface")
        self.choose("axis", "along z")
        self.point("slice", 7, 0, "z 7 ")
        through_sand = self.picture("slice")
        self.point("map", -100, 0, "x -50")
        ActionChains(self.browser).click().perform()
        self.wait(lambda: self.picture("slice") != through_sand)
        self.drawn()
        self.point("slice", 0, 105, "z 0 Biome Flat Block Rock")
        self.point("slice", 0, 0, "Block Empty")
        self.assertEqual(self.browser.get_log("browser"), [])

    def test_saves_and_errors(self):
        self.visit(*self.write_pack())
        before = self.picture()
        self.write(FLAT, '{"Terrain": ]')
        self.wait(lambda: "Flat.json:1:13" in self.part("errors").text)
        self.assertEqual(self.picture(), before)
        self.write(FLAT, biome(below(64), "Snow", Colour=1))
        self.drawn(2)
        self.assertFalse(self.part("errors").is_displayed())
        self.assertNotEqual(self.picture(), before)
        self.part("warnings").click()
        self.assertIn("Colour", self.part("warnings-text").text)
        self.server.terminate()
        self.wait(lambda: "No connection" in self.part("errors").text)

    def test_seed_and_place_survive_a_reload(self):
        self.visit(HILLS, "--seed", "5", address="#zoom=3")
        self.assertEqual(self.part("seed").get_property("value"), "5")
        before = self.picture()
        self.enter("seed", "five")
        self.assertIn("whole number", self.part("errors").text)
        self.assertEqual(self.picture(), before)
        self.enter("seed", "-6")
        self.assertFalse(self.part("errors").is_displayed())
        self.assertNotEqual(self.picture(), before)
        self.enter("go", "5000, -7000")
        self.browser.refresh()
        self.drawn()
        self.assertEqual(self.part("seed").get_property("value"), "-6")
        self.point("map", 4, 4, f"x 5000 y {self.cell(5000, -7000, seed=-6)['y']} z -7000")

    def test_far_views_show_biomes(self):
        self.visit(*self.write_pack(), address="#zoom=-8")
        self.assertIn("Zoom in", self.part("legend").text)
        far = self.picture()
        self.choose("layer", "Biomes")
        self.assertEqual(self.picture(), far)

    def test_masks(self):
        self.visit(MASKS, address="#zoom=-3")
        self.assertFalse(self.part("axis").is_enabled())
        self.choose("layer", "zone")
        self.assertIn("Landing", self.part("legend").text)
        self.point("map", 0, 0, "temperature")

    def test_names_are_text(self):
        name = "<i id=markup>"
        self.write(f"pack/{GENERATOR}/Biomes/{name}.json", biome(below(9), name, **{name: 1}))
        self.write(f"pack/{GENERATOR}/Density/D.json", node("XValue", ExportAs=name))
        self.write(f"pack/{GENERATOR}/WorldStructures/{name}.json", world(name))
        self.visit(name, "--pack", "pack", address="#zoom=3&layer=biomes")
        self.point("map", 0, 0, f"Biome {name} Block {name}")
        self.write(f"pack/{GENERATOR}/WorldStructures/{name}.json", world(name + "2"))
        self.wait(lambda: name in self.part("errors").text)
        for place in "name", "legend", "layer":
            self.assertIn(name, self.part(place).text)
        self.assertEqual(self.browser.find_elements("id", "markup"), [])
