"""What wgc check says about world masks."""

from check_support import GROUND, CheckCase
from mask_support import MAPPING, MaskCase, climate, level, mask
from support import node

SIMPLEX = {"NoiseType": "SIMPLEX"}
PALETTE = {key: climate()[key] for key in ["Color", "Shore", "Ocean", "ShallowOcean"]}
RULE = {"Continent": {"Target": 0, "Radius": 1, "Weight": 1}}


def unique(**keys):
    return mask(UniqueZones=[{"Name": "Land", "Color": "#000009", "Distance": 100, "Rule": RULE, **keys}])


def noises(**keys):
    return mask(Noise={**mask()["Noise"], **keys})


class Masks(MaskCase, CheckCase):
    def test_warnings(self):
        self.write("w/Part.json", level(0))
        tier = climate(Children=[climate(Children=[{"Name": "Deep", "Points": [{}]}])])
        self.check_sources([
            ("unread-key", '"Scael"', mask({**SIMPLEX, "Scael": 2}), mask({**SIMPLEX, "Scale": 2})),
            ("unread-key", "beside File", mask({"File": "Part", "Scale": 2}), mask({"File": "Part"})),
            ("shared-seed", "Seed", noises(Continent=SIMPLEX, Intensity=SIMPLEX),
             noises(Continent=SIMPLEX, Intensity={**SIMPLEX, "Seed": "A"})),
            ("saturated-noise", "Persistence", mask({**SIMPLEX, "Octaves": 3, "Persistence": 1}),
             mask({**SIMPLEX, "Octaves": 3})),
            ("constant-remapped", "gives 0.75", mask({"NoiseType": "CONSTANT", "Value": 0.5}), mask(level(0.25))),
            ("negative-beach", "ring", noises(Thresholds={"BeachSize": -0.1}), noises(Thresholds={"BeachSize": 0})),
            ("island-palette", "parent", mask(climates=[climate(Island=PALETTE, Children=[climate()])]),
             mask(climates=[climate(Children=[climate()])])),
            ("never-chosen", '"Twin"', mask(climates=[climate(), climate(Name="Twin")]),
             mask(climates=[climate(), climate(Points=[{"Intensity": 0}])])),
            ("unset-colour", "#ffffff", mask(climates=[tier]), mask()),
            ("shared-colour", "#000001", unique(Color="#000001"), unique()),
            ("zone-origin", "is 8", unique(OriginX=0), unique(OriginX=0, OriginY=0)),
            ("zone-search", "centre", unique(Rule={}), unique()),
        ], lambda content: self.masks(content, zones={"MaskMapping": {**MAPPING, "#ffffff": "Land"}}))

    def test_the_choice_of_mask(self):
        self.check_sources([("fixed-mask", '"Mask.json"', ["Other.png", "Mask.json"], ["Mask.json"])],
                           lambda names: self.masks(Masks=names))

    def test_a_zone_that_is_listed_twice(self):
        def listing(names):
            self.masks(folder="Server/World/Default")
            return self.write("main.json", node("Masks", DefaultBiome=GROUND,
                                                Biomes=[{"Name": name, "Biome": GROUND} for name in names]))

        self.check_sources([("never-chosen", '"Sea"', ["Sea", "Sea"], ["Sea", "Land"])], listing)

    def test_each_broken_part_has_its_error(self):
        self.write("w/A.json", "{")
        self.write("w/B.json", {"NoiseType": "Plain"})
        content = noises(Continent={"Type": "SUM", "Noise": [{"File": "A"}, {"File": "B"}], "Factors": [1, 1]},
                         Intensity={"File": "Absent"})
        content["Climate"]["Climates"] = [climate(Color="green"), climate(Shore="sand")]
        content["UniqueZones"] = [{"Name": "Land"}]
        errors = self.report(self.masks(content, zones={"MaskMapping": {"red": "Land"}}), status=1)
        self.assertEqual([(each["file"], each["code"]) for each in errors], [
            ("w/Zones.json", "bad-value"), ("w/A.json", "syntax"), ("w/B.json", "bad-value"), ("w/Mask.json",
                                                                                               "missing-file"),
            ("w/Mask.json", "bad-value"), ("w/Mask.json", "bad-value"), ("w/Mask.json", "missing-key"),
        ])
