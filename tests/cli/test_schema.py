"""wgc schema: a standard validator must accept good files with it and refuse bad ones."""

import json

from support import GENERATOR, HILLS, ROOT, Case, biome, node, world

# Debian's interpreter, which alone is sure to see Debian's validator.
VALIDATE = """
import json, sys, jsonschema
schema, files = json.load(sys.stdin)
jsonschema.Draft7Validator.check_schema(schema)
print(json.dumps([jsonschema.Draft7Validator(schema).is_valid(each) for each in files]))
"""


class Schema(Case):
    def valid(self, files, *words):
        schema = json.loads(self.wgc("schema", *words).stdout)
        answer = self.run_program("/usr/bin/python3", "-c", VALIDATE, stdin=json.dumps([schema, files])).stdout
        return json.loads(answer)

    def test_our_own_files_are_valid(self):
        for kind, folder in [("world", "WorldStructures"), ("biome", "Biomes"), ("density", "Density"),
                             ("assignments", "Assignments"), ("block-mask", "MaterialMasks")]:
            paths = [*ROOT.glob(f"assets/{GENERATOR}/{folder}/*"), *ROOT.glob(f"examples/*/{GENERATOR}/{folder}/*")]
            paths += [HILLS, ROOT / "examples/populated.json"] if kind == "world" else []
            verdicts = self.valid([json.loads(path.read_text()) for path in paths], "--for", kind)
            self.assertTrue(paths)
            self.assertEqual([path for path, good in zip(paths, verdicts) if not good], [])

    def test_mistakes_are_found_at_any_depth(self):
        mistakes = [node("Summ"), {"Value": 1}, node("Constant", Valeu=1), node("Constant", Value=[1]),
                    node("SimplexNoise2D", Octaves=0), node("SimplexNoise2D", Octaves=1.5), node("Abs", Skip="yes")]
        harmless = node("Constant", Value=1, **{"$Comment": "the editor's"})
        files = [world(biome(node("Abs", density))) for density in [harmless, *mistakes]]
        self.assertEqual(self.valid(files), [True] + [False] * len(mistakes))

    def test_a_dialect_narrows_it(self):
        later = [node("SquareGrid2d")]
        for words, good in [([], True), (["--dialect=2026.03"], True), (["--dialect=2026.02"], False)]:
            self.assertEqual(self.valid(later, "--for=positions", *words), [good])

    def test_the_classic_file(self):
        files = [{"ChunkGeneration": {}}, {"ChunkGeneratoin": {}}]
        self.assertEqual(self.valid(files, "--for=classic"), [True, False])

    def test_an_unknown_kind(self):
        self.assertIn("biome", self.refused("schema", "--for=bime", status=2))

    def test_the_node_reference_is_current(self):
        same = self.wgc("schema", "--markdown").stdout == (ROOT / "docs/nodes.md").read_text()
        self.assertTrue(same, "run: build/wgc schema --markdown > docs/nodes.md")
