# A height map with two biomes, caves, plants and ores.
ChunkGeneration:
  HeightNoise: {Octaves: 5, Persistence: 0.5, Scale: 0.004}
  DetailNoise: {Strength: 0.06, Scale: 0.05}
  SeaLevel: 88
  BedrockLayers: 3
  Biomes:
    - Name: meadow
      Max: 0.2
      Features:
        - {Block: flower, Density: 0.01}
        - {Block: tall_grass, Density: 0.15}
    - Name: dunes
      Subsurface: sandstone
      Surface: sand
      Features:
        - {Block: cactus, Density: 0.004, Height: 3}
  Caves:  # any density graph
    Type: YSampled
    Inputs:
      - Type: Sum
        Inputs:
          - {Type: SimplexNoise3D, ScaleXZ: 45, ScaleY: 25, Seed: caves}
          - {Type: Constant, Value: -0.65}
  Ores:
    - {Type: iron_ore, MinY: 0, MaxY: 64, VeinsPerChunk: 20, VeinSize: 9}
    - {Type: diamond_ore, MinY: 0, MaxY: 16, VeinsPerChunk: [0, 3], VeinSize: [4, 9]}
