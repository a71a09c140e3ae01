"""Finding and loading prefabs."""

import json
import shutil

from dice import cell_dice
from prop_support import (BASELINE, HERE, LATER, SCATTERED, WORLD, PropCase, field, old_prefab, prefab, spawner)

GOOD = prefab({(0, 0, 0): "Good"})


class LeftOut(PropCase):
    def only_warning(self, path):
        """Of a world that names the path beside a good one, which then gets all the weight."""
        self.write_prefab("Good.json", GOOD)
        prop = old_prefab(path, "Good.json")
        self.write_world(field(prop, SCATTERED), field(prop, SCATTERED, Runtime=1))
        text = json.dumps(json.loads(self.read(WORLD)), indent=1)
        self.write(WORLD, text)
        line = 1 + text[:text.index(f'"Path": {json.dumps(path)}')].count("\n")
        for dialect in [BASELINE, LATER]:
            message = self.wgc("check", WORLD, f"--dialect={dialect}").stderr
            self.assertTrue(message.endswith("0 errors, 1 warning\n"), message)
            self.assertIn(f"{WORLD}:{line}:", message)
            self.assertEqual(self.blocks_of(WORLD, f"--dialect={dialect}"), dict.fromkeys(SCATTERED, "Good"))
        return message

    def test_missing(self):
        self.write_prefab("Trees/Oak.prefab.json", GOOD)
        self.write_prefab("Old/Elm.prefab.json.lpf", GOOD)
        for path, cause in {
            "Rocks": "no pack has",
            "Old": "no pack has",
            "Trees/Oak": "Trees/Oak.prefab.json",
            "trees": "letter case",
            "Trees\\Oak.prefab.json": "slashes",
        }.items():
            with self.subTest(path):
                message = self.only_warning(path)
                self.assertIn(f"{json.dumps(path)} is left out", message)
                self.assertIn(cause, message)

    def test_damaged(self):
        for content, cause in [
            ("", "empty|expected"),
            ('{"version": 8', "expected|ends"),
            (b"\xff\x00\x01", "expected|UTF"),
            ("[]", "must be an object"),
            ({"version": 8}, "anchorX is missing"),
            (GOOD | {"version": 9}, "version must be"),
            (GOOD | {"anchorY": 0.5}, "anchorY must be"),
            (GOOD | {"anchorX": 40000}, "from the anchor"),
            (GOOD | {"blocks": GOOD["blocks"] * 2}, "two blocks"),
            (GOOD | {"fluids": [{"x": 0, "y": 0, "z": 0, "name": "Water"}]}, "level is missing"),
            (prefab({(0, 0, 0): {"name": 5}}), "name must be"),
            (prefab({(0, 0, 0): "101%A"}), "chance"),
            (prefab({(0, 0, 0): {"name": "A", "rotation": 64}}), "rotation must be"),
        ]:
            with self.subTest(content):
                self.write_prefab("Bad/A.json", content)
                self.assertRegex(self.only_warning("Bad"), f'Prefabs/Bad/A.json" is left out: .*({cause})')

    def test_a_path_stays_in_the_folder_of_prefabs(self):
        outside = self.folder / self.write("outside/A.json", prefab({(0, 0, 0): "Outside"}))
        self.write("pack/Server/PrefabsOld/A.json", outside.read_bytes())
        for path in ["../../../outside", "../PrefabsOld", "Trees/../../PrefabsOld/A.json", "..", str(outside)]:
            with self.subTest(path):
                self.assertIn("leads out of Server/Prefabs", self.only_warning(path))

    def test_links_are_not_followed(self):
        outside = self.folder / self.write("outside/A.json", prefab({(0, 0, 0): "Outside"}))
        prefabs = (self.folder / self.write_prefab("Good.json", GOOD)).parent
        (prefabs / "File.json").symlink_to(outside)
        (prefabs / "Folder").symlink_to(outside.parent)
        self.write_world(field(old_prefab("File.json", "Folder", "Folder/A.json", ""), SCATTERED))
        self.assertEqual(self.blocks_of(WORLD), dict.fromkeys(SCATTERED, "Good"))
        self.assertEqual(self.wgc("check", WORLD).stderr.count("links in a pack are not followed"), 2)
        shutil.rmtree(prefabs)
        prefabs.symlink_to(outside.parent)
        self.assertEqual(self.blocks_of(WORLD), {})


class Finding(PropCase):
    def test_ways_to_name_a_prefab(self):
        self.write_prefab("Trees/Deep/Oak.JSON", GOOD)
        for path in ["", "Trees", "Trees/", "./Trees/../Trees/Deep"]:
            self.assertEqual(self.placed(field(old_prefab(path)), dialect=BASELINE), {HERE: "Good"})

    def test_the_legacy_folder(self):
        self.write_prefab("A.json", GOOD)
        self.write("pack/Server/World/Default/Prefabs/A.json", prefab({(0, 0, 0): "Legacy"}))
        self.assertEqual(self.placed(field(old_prefab("A.json", LegacyPath=True))), {HERE: "Legacy"})

    def picks(self, dialect, points):
        self.write_world(field(old_prefab("Trees"), points))
        blocks = self.blocks_of("Main", "--pack=pack", "--pack=mod", f"--dialect={dialect}")
        return [blocks[cell] for cell in points]

    def test_the_order_of_packs_and_files(self):
        points = [(4, y, 4) for y in range(60)]
        for pack, file, name in [("pack", "A.json", "A"), ("pack", "A/Z.json", "Z"), ("pack", "B.json", "B"),
                                 ("mod", "B.json", "NewB"), ("mod", "C.json", "C")]:
            self.write_prefab(f"Trees/{file}", prefab({(0, 0, 0): name}), pack)
        baseline, later = self.picks(BASELINE, points), self.picks(LATER, points)

        dice = [cell_dice("", cell) for cell in points]
        for each in dice:
            each.double()
        self.assertEqual(later, [["NewB", "C", "Z", "A"][each.below(4)] for each in dice])

        # The baseline overrides nothing, so it draws as it would from one folder of all five.
        shutil.rmtree(self.folder / "mod/Server/Prefabs/Trees")
        shutil.rmtree(self.folder / "pack/Server/Prefabs/Trees")
        for i, name in enumerate(["Z", "A", "B", "NewB", "C"]):
            self.write_prefab(f"Trees/{i}.json", prefab({(0, 0, 0): name}))
        self.assertEqual(baseline, self.picks(BASELINE, points))
        self.assertEqual(len(set(baseline)), 5)

    def test_a_compiled_world_needs_no_pack(self):
        self.write_prefab("Hut.json", prefab({(0, 0, 0): "Wall", (1, 0, 0): spawner("Parts.Roofs.*")}))
        self.write_prefab("Parts/Roofs/A.json", prefab({(0, 3, 0): "Roof"}))
        library = self.compile(self.write_world(field(old_prefab("Hut.json"))), "--cpu=x86-64-v2")
        shutil.rmtree(self.folder / "pack")
        self.assertEqual(self.blocks_of(library), {HERE: "Wall", (13, 50, 12): "Spawner", (13, 53, 12): "Roof"})


class Spawners(PropCase):
    def error(self, **children):
        """Each keyword is a folder with one prefab, which spawns those of the folders in its value."""
        for folder, paths in children.items():
            spawners = {(0, y, 0): spawner(path) for y, path in enumerate(paths)}
            self.write_prefab(f"{folder}/P.json", prefab(spawners))
        return self.refused("check", self.write_world(field(old_prefab(next(iter(children))))))

    def test_cycles(self):
        self.assertRegex(self.error(A=["A"]), 'error: .*A/P.json.*"A".*spawning itself')
        self.assertRegex(self.error(A=["B"], B=["C"], C=["B"]), 'error: .*C/P.json.*"B".*spawning itself')

    def test_a_child_that_is_missing_or_outside(self):
        self.write("outside/A.json", GOOD)
        for path in ["Absent", "../../../outside"]:
            self.assertRegex(self.error(A=[path]), "error: .*A/P.json.*has no prefab")

    def test_the_limit_of_depth(self):
        chain = {f"N{i}": [f"N{i + 1}"] for i in range(65)}
        self.assertIn("deeper than the limit of 64", self.error(**chain, N65=[]))
        self.wgc("check", self.write_world(field(old_prefab("N1"))))

    def test_children_that_double_at_each_level(self):
        self.assertIn("limit", self.error(**{f"N{i}": [f"N{i + 1}"] * 2 for i in range(40)}, N40=[]))
