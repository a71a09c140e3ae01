# Gentle hills under Beta's own climate, with its lakes, dungeons, ores, trees, plants and snow.
ChunkGeneration:
  HeightNoise: {Octaves: 4, Scale: 0.003}
  DetailNoise: {Strength: 0.04, Scale: 0.04}
  SeaLevel: 86
  Caves:
    Type: YSampled
    Inputs:
      - Type: Sum
        Inputs:
          - {Type: SimplexNoise3D, ScaleXZ: 30, ScaleY: 15}
          - {Type: Constant, Value: -0.7}
  Population:
    BaseY: 20
