"""wgc zones, and what world masks refuse."""

from mask_support import MAPPING, MaskCase, climate, level, mask, png


def unique_zone(name, **keys):
    return {"Name": name, "Color": "#0000ff", "Rule": {}, **keys}


class Zones(MaskCase):
    def test_a_line_has_the_fields_the_colour_and_the_zone(self):
        expected = {"continent": 0.625, "temperature": 0, "intensity": 0, "color": "#000003", "zone": "Shallows"}
        self.assertEqual(self.sample(self.masks(mask(level(0.625)))), [expected])

    def test_the_continent_runs_from_mainland_through_sea_to_islands(self):
        ramp = {"NoiseType": "GRID", "ThicknessX": 0.5, "ThicknessY": 0, "Scale": 0.005}
        lines = self.sample(self.masks(mask(ramp)), at=[(x, 0) for x in (44, 48, 60, 70, 75, 82, 90)])
        self.assertEqual([line["zone"] for line in lines], "Land Shore Shallows Sea Shallows Shore Land".split())

    def test_a_zone_that_scores_nothing_lands_on_its_centre(self):
        zones = [unique_zone("Sea", Parent="Shore", OriginX=100, Radius=3), unique_zone("Shore", Color="#0000fe")]
        world = self.masks(mask(UniqueZones=zones))
        self.assertEqual(self.unique(world), {"Sea": [108, 16], "Shore": [8, 8]})
        self.assertEqual([line["zone"] for line in self.sample(world, at=[(111, 16), (111, 17)])], ["Sea", "Land"])

    def test_an_image_is_stretched_and_its_unique_zone_painted(self):
        self.write("w/Mask.png", png([[1] * 8 + [4] * 8] * 8))
        zones = {"MaskMapping": MAPPING, "UniqueZones": [{"Zone": "Reef", "Color": "#ff0000", "Parent": "#000004"}]}
        world = self.masks(zones=zones, Masks=[], Width=160, Height=80, OffsetX=80)
        lines = self.sample(world, at=[(-1, 0), (0, 0), (9999, -9999), self.unique(world)["Reef"]])
        self.assertEqual([line["zone"] for line in lines], ["Land", "Sea", "Sea", "Reef"])

    def test_a_late_error_fails_only_the_column_that_meets_it(self):
        peak = {"NoiseType": "POINT", "OuterRadius": 10}
        world = self.masks(mask(peak), zones={"MaskMapping": {**MAPPING, "#000003": []}})
        result = self.wgc("zones", world, stdin="0 0\n8 0\n", status=1)
        self.assertEqual(len(result.stdout.splitlines()), 1)
        self.assertRegex(result.stderr, r"Mask.json:\d+:\d+: warning: the colour #000003")
        self.assertIn("the column 8 0 has the colour #000003", result.stderr)

    def test_bad_lines(self):
        self.assertIn("<stdin>:1:3: error: expected a whole", self.refused("zones", self.masks(), stdin="1 0.5\n"))
        self.assertIn("expected the end", self.refused("zones", self.masks(), stdin="1 2 3\n"))


class Refusals(MaskCase):
    def expect(self, world, file, cause):
        self.assertRegex(self.refused("check", world), rf"{file}:\d+:\d+: error: .*{cause}")

    def test_a_missing_file(self):
        self.expect(self.masks(mask({"File": "Noise.Gone"})), "Mask.json", 'no file "Noise/Gone.json"')

    def test_a_circular_file(self):
        self.write("w/A.json", {"Type": "SUM", "Noise": [{"File": "B"}], "Factors": [1]})
        self.write("w/B.json", {"Type": "BLEND", "Alpha": {"File": "A"}})
        self.expect(self.masks(mask({"File": "A"})), "B.json", '"A" is circular')

    def test_paths_that_leave_the_world(self):
        self.masks(folder="other")
        self.expect(self.masks(Masks="../other/Mask.json"), "World.json", "leaves the world folder")
        self.expect(self.masks(mask({"File": ".Mask"})), "Mask.json", "leaves the world folder")
        self.expect(self.masks(OverrideDataFolder="../.."), "World.json", "leaves the parent")
        self.expect(self.masks(OverrideDataFolder="../none"), "World.json", "no folder")
        self.wgc("check", self.masks(OverrideDataFolder="../other"))

    def test_an_unmapped_or_unset_colour(self):
        self.expect(self.masks(mask(climates=[climate(Shore="#123456")])), "Mask.json", "#123456.*not in MaskMapping")
        self.expect(self.masks(mask(climates=[climate(Island={})])), "Mask.json", "island Color .* is not set")

    def test_bad_unique_zones(self):
        for zones, cause in [
            ([unique_zone("Sea", Parent="Atlantis")], 'parent "Atlantis" is no unique zone'),
            ([unique_zone("Sea", Parent="Land"), unique_zone("Land", Parent="Sea")], "circular"),
            ([unique_zone("Atlantis")], "no zone named"),
            ([unique_zone("Sea", MinDistance=-2e9)], "limit"),
        ]:
            self.expect(self.masks(mask(UniqueZones=zones)), "Mask.json", cause)

    def test_bad_and_unsupported_nodes(self):
        for noise, cause in [
            ({"Type": "MULTIPLY"}, "not support the Type MULTIPLY"),
            ({"NoiseType": "PERLIN"}, "not support the NoiseType PERLIN"),
            ({**level(0), "Curve": {}}, "not support the key Curve"),
            ({**level(0), "FractalMode": "RIDGED"}, "not support the FractalMode"),
            ({"NoiseType": "simplex"}, "must be one of SIMPLEX"),
            ({"Type": "BLEND", "Alpha": level(0), "Noise": [level(0)] * 2, "Thresholds": [1, 1]}, "above the one"),
            ({"NoiseType": "SIMPLEX", "Octaves": 2e9}, "limit"),
        ]:
            self.expect(self.masks(mask(noise)), "Mask.json", cause)

    def test_a_bomb_of_references(self):
        for i in range(40):
            self.write(f"w/N{i}.json", {"Type": "SUM", "Noise": [{"File": f"N{i + 1}"}] * 9, "Factors": [1] * 9})
        self.write("w/N40.json", level(0))
        self.expect(self.masks(mask({"File": "N0"})), r"N\d+.json", "limit")

    def test_bad_images(self):
        world = self.masks(Masks="Mask.png", Width=8, Height=8)
        for image, cause in [
            (png([[1] * 7 + [9]] * 8), r"#000009 at pixel \(7, 0\)"),
            (png([[1]], size=(900_000, 900_000)), "limit"),
            (png([[1]], colour_type=0), "greyscale"),
            (png([[1] * 8] * 8)[:50], "cut short"),
        ]:
            self.write("w/Mask.png", image)
            self.expect(world, "World.json", cause)
