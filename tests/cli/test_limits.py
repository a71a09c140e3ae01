"""Each limit on graphs and on the input as a whole is refused by name. Others are tested with their front end."""

from prop_support import field, listed, old_prefab
from support import GENERATOR, Case, biome, node, world

MAIN = f"pack/{GENERATOR}/WorldStructures/Main.json"


def imported(name):
    return node("Imported", Name=str(name))


def seeded(seed, prop):
    return node("Weighted", Seed=seed, Entries=[{"Prop": prop}])


def doubling(levels, *wrappers):
    """Each level holds the one below in each of the wrappers. The last is exported under its number."""
    first = node("SimplexNoise2D", ExportAs="0")
    above = [node("Sum", *(wrap(imported(i)) for wrap in wrappers), ExportAs=str(i + 1)) for i in range(levels)]
    return [first, *above]


class Limits(Case):
    def expect(self, words, content=None):
        message = self.refused("check", self.write(MAIN, content or world({})), "--dialect=2026.02")
        self.assertRegex(message, f"error: .*{words}")

    def density_file(self, name, content):
        self.write(f"pack/{GENERATOR}/Density/{name}.json", content)

    def test_files(self):
        for i in range(20_000):
            self.density_file(i, '{"Type": "XValue"}')
        self.expect("more files than the limit of 20000")

    def test_bytes_of_all_files(self):
        for i in range(5):
            self.density_file(i, b'{"Type": "XValue"}'.ljust(26 << 20))
        self.expect("more bytes of text than the limit of 134217728")

    def test_bytes_read_from_a_pack(self):
        for i in range(18):
            with open(self.folder / self.write(f"pack/Server/Prefabs/{i}.json", ""), "wb") as file:
                file.truncate(30 << 20)
        self.expect("more is read from this pack than the limit of 512 MiB", world({"Props": [field(old_prefab(""))]}))

    def test_values_of_all_files(self):
        for i in range(2):
            self.density_file(i, '{"Type": "XValue", "$Data": [' + "0," * 4_000_000 + "0]}")
        self.expect("more JSON values than the limit of 8000000")

    def test_objects_of_all_files(self):
        for i in range(2):
            self.density_file(i, node("Sum", *[node("XValue")] * 250_000))
        self.expect("more objects than the limit of 500000")

    def test_parents(self):
        for i in range(64):
            self.write(f"pack/{GENERATOR}/WorldStructures/{i}.json", world({}, **({"Parent": str(i - 1)} if i else {})))
        self.wgc("check", self.write(MAIN, world({}, Parent="63")))
        self.write(f"pack/{GENERATOR}/WorldStructures/64.json", world({}, Parent="63"))
        self.expect("past the limit of 64", world({}, Parent="64"))

    def test_built_values(self):
        # A prop is built again for each chain of seeds above it.
        wide = node("Union", Props=[node("Box")] * 1000, ExportAs="Wide")
        uses = [seeded(str(i), imported("Wide")) for i in range(1000)]
        content = world({"Props": [field(node("Union", Props=[wide, *uses]))]})
        self.expect("more values than the limit of 5000000", content)

    def test_bytes_of_nested_seeds(self):
        prop = seeded("s" * 512, seeded("s" * 513, node("Box")))
        self.expect("more bytes than the limit of 1024", world({"Props": [field(prop)]}))

    def test_operations_of_a_world(self):
        self.density_file("D", node("Sum", *doubling(14, lambda n: node("Scale", n, ScaleX=3),
                                                     lambda n: node("Slider", n, SlideX=1))))
        ranges = [{"Biome": biome(imported(14))} for _ in range(200)]
        self.expect("the world needs more operations than the limit of 1000000", world({}, Biomes=ranges))

    def test_kernels_of_a_unit(self):
        filters = [node("FieldFunction", FieldFunction=node("Constant", Value=i), Positions=listed((0, 0, 0)),
                        Delimiters=[{"Min": 0, "Max": 1}]) for i in range(2049)]
        self.expect("than the limit of 2048", world({}, SpawnPositions=node("Union", Positions=filters)))

    def test_work_of_a_chunk(self):
        cells = node("Mesh3D", PointGenerator=node("Mesh", ScaleX=1, ScaleY=1, ScaleZ=1))
        costly = node("PositionsCellNoise", MaxDistance=70, Positions=cells, ReturnType=node("Distance"))
        self.expect(r"terrain of one chunk .* limit of 5e\+11; most go to the biome \"", world(biome(costly)))
        self.expect("most go to the biome map",
                    world({}, Density=costly, Biomes=[{"Biome": {}}], MaxBiomeEdgeDistance=512))

    def test_octaves(self):
        self.expect("limit of 256", world(biome(node("SimplexNoise2D", Octaves=257))))

    def test_biomes(self):
        self.expect("more biomes than the limit of 65535", world({}, Biomes=[{"Biome": {}}] * 65_535))

    def test_materials(self):
        queue = [node("Constant", Material={"Solid": str(i)}) for i in range(65_535)]
        self.expect("more materials than the limit of 65535", world({"MaterialProvider": node("Queue", Queue=queue)}))

    def test_environments(self):
        delimiters = [{"Range": {"MaxExclusive": 1}, "Environment": node("Constant", Environment=str(i))}
                      for i in range(65_535)]
        provider = node("DensityDelimited", Density=node("XValue"), Delimiters=delimiters)
        self.expect("more environments than the limit of 65535", world({"EnvironmentProvider": provider}))
