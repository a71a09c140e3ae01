-- Emerges the box that the settings give, writes what it holds to probe.json, and stops the server.
local low, high = core.setting_get_pos("probe.low"), core.setting_get_pos("probe.high")

-- In the order of a dump: y fastest, then x, then z.
local function read_nodes()
  local voxels = core.get_voxel_manip()
  local min_edge, max_edge = voxels:read_from_map(low, high)
  local area, data = VoxelArea:new({MinEdge = min_edge, MaxEdge = max_edge}), voxels:get_data()
  local palette, index_of, runs, previous = {}, {}, {}, nil
  for z = low.z, high.z do
    for x = low.x, high.x do
      for y = low.y, high.y do
        local id = data[area:index(x, y, z)]
        if not index_of[id] then
          index_of[id] = #palette
          table.insert(palette, core.get_name_from_content_id(id))
        end
        if id ~= previous then
          table.insert(runs, index_of[id])
          table.insert(runs, 0)
        end
        runs[#runs], previous = runs[#runs] + 1, id
      end
    end
  end
  return {palette = palette, runs = runs}
end

local function report()
  local spawn = wgc_mapgen.spawn_position()
  local noon = 0.5
  core.safe_file_write(core.get_worldpath() .. "/probe.json", core.write_json({
    nodes = read_nodes(),
    spawn = {spawn.x, spawn.y, spawn.z},
    light = {top = core.get_node_light(high, noon), bottom = core.get_node_light(low, noon)},
  }))
  core.request_shutdown()
end

core.after(0, core.emerge_area, low, high, function(_, _, remaining)
  if remaining == 0 then
    core.after(0, report)
  end
end)
