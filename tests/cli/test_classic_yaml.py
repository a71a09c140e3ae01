"""How a chunk_config.yaml is read, and what its mistakes are answered with."""

from decoration_support import DecorationCase

ORE = "  Ores:\n    - Type: iron_ore\n"

# What follows the first line, the place of the message, and a part of it.
MISTAKES = [
    ("  SeaLevl: 64\n", "2:3", 'did you mean "SeaLevel"'),
    ("  SeaLevel: deep\n", "2:13", "SeaLevel"),
    ("  BedrockLayers: -1\n", "2:18", "from 0 to 320"),
    ("  HeightNoise: {Octaves: 0}\n", "2:26", "Octaves"),
    (ORE + "      Size: 3\n", "4:7", "Size"),
    (ORE + "      MinY: 40\n      MaxY: 10\n", "4:13", "reversed"),
    (ORE + "      VeinSize: [9, 3]\n", "4:17", "reversed"),
    (ORE + "      VeinsPerChunk: -2\n", "4:22", "negative"),
    (ORE + "      VeinsPerChunk: [1, 2, 3]\n", "4:22", "[min, max]"),
    (ORE + "      VeinsPerChunk: 513\n", "4:22", "limit of 512"),
    ("  Ores:\n    - MinY: 3\n", "3:7", "needs a Type"),
    ("  Biomes:\n    - {Name: é, Min: 0.5, Max: 0}\n", "3:22", "reversed"),
    ("  Biomes:\n    - Name: a\n    - Name: a\n      Min: 0\n", "4:13", "Name of its own"),
    ("  Biomes:\n    - Tint: #ff0000\n", "3:7", "quotes"),
    ("  Biomes:\n    - Surface:\n", "3:7", "no value"),
    ("  Caves: {Type: Summ}\n", "2:17", 'did you mean "Sum"'),
    ("  Population: {BaseY: 193}\n", "2:23", "from 0 to 192"),
    ("  Population:\n    Blocks: [{Beta: wool, Solid: a}]\n", "3:21", "one of Beta's blocks"),
    ("  Population:\n    Biomes: [{Name: plain, Beta: Taiga}]\n", "3:21", 'did you mean "plains"'),
    ("  Population:\n    Biomes: [{Name: plains}]\n", "3:14", "Beta"),
    ("  SeaLevel: 64\n   BedrockLayers: 2\n", "3:17", "map"),
    ("\tSeaLevel: 64\n\tBedrockLayers: 2\n", "", "tabs"),
    ("  SeaLevel: 64\n---\nSeaLevel: 3\n", "4:1", "one document"),
    ("  Caves: &loop {Type: Abs, Inputs: [*loop]}\n", "2:", "limit"),
]


class Yaml(DecorationCase):
    def test_a_mistake_gets_its_line_and_column(self):
        for text, place, words in MISTAKES:
            with self.subTest(text):
                source = self.write("c.yaml", "ChunkGeneration:\n" + text)
                message = self.refused("compile", source, "-o", "world.so")
                self.assertRegex(message, rf"c\.yaml:{place}[\d:]*: error")
                self.assertIn(words, message)

    def test_a_file_without_the_outer_key_is_refused(self):
        for text in ("", "# nothing\n", "SeaLevel: 64\n", "- 1\n"):
            self.assertIn("c.yaml:", self.refused("compile", self.write("c.yaml", text), "-o", "world.so"))

    def test_a_comma_after_the_root_is_refused(self):
        for text, column in [(",", 1), ("{ChunkGeneration: {}},", 22), ("[a] , [b]", 5)]:
            self.assertIn(f"c.yaml:1:{column}: error: this comma", self.refused("check", self.write("c.yaml", text)))

    def test_a_name_in_a_code_page_is_refused(self):
        source = self.write("c.yaml", "ChunkGeneration:\n  Biomes: [{Name: forêt}]\n".encode("cp1252"))
        self.assertRegex(self.refused("dump", source, "--chunk=0,0"), r"c\.yaml:2:19: error: .* as UTF-8")

    def test_other_spellings_mean_the_same(self):
        ores = [{"Type": "iron_ore", "VeinSize": 5}] * 2
        expected = self.dump(self.classic(HeightNoise={"Scale": 0.02}, Ores=ores), 1, [(0, 0)])
        text = ("%YAML 1.2\n---\n'ChunkGeneration':  # all of it\n    HeightNoise: {Scale: .02}\n    Biomes: []\n"
                '    Ores:\n    - &iron {Type: "iron_ore", VeinSize: +5}\n    - *iron\n...\n')
        for content in (text, text.replace("\n", "\r\n").encode("utf-8-sig"), text.encode("utf-16"),
                        text.replace("\n", "\r"), (text + "# é\n").encode("cp1252")):
            self.assertTrue(self.dump(self.write("other.YML", content), 1, [(0, 0)]) == expected)
