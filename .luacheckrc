std = "luajit"
read_globals = {"core", "VoxelArea"}
files["examples/luanti"] = {globals = {"wgc_mapgen"}}
files["tests/luanti"] = {read_globals = {"wgc_mapgen"}}
