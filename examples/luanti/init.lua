-- Fills each new mapchunk from a world.so.
local insecure = core.request_insecure_environment()
if not insecure then
  error("wgc_mapgen loads native code, so it must be listed in secure.trusted_mods", 0)
end
local has_ffi, ffi = pcall(insecure.require, "ffi")
if not has_ffi then
  error("wgc_mapgen needs a server that was built with LuaJIT", 0)
end

-- The name starts with "secure." so that no mod can point it at a library of its own.
local path = core.settings:get("secure.wgc_world")
if not path or path:sub(1, 1) ~= "/" then
  error("set secure.wgc_world to the absolute path of a world.so", 0)
end
if core.get_mapgen_setting("mg_name") ~= "singlenode" then
  error("wgc_mapgen needs a map whose mg_name is singlenode", 0)
end
local bottom = tonumber(core.settings:get("wgc_mapgen.bottom") or "0")
if not bottom or bottom % 1 ~= 0 then
  error("wgc_mapgen.bottom must be a whole number", 0)
end

local folder = core.get_modpath(core.get_current_modname())
local World = assert(loadfile(folder .. "/world.lua"))(ffi)
local nodes = dofile(folder .. "/nodes.lua")
local world = World.open(path, core.get_mapgen_setting("seed"))
core.register_on_shutdown(function() world:close() end)

local warned = {}

local function id_of_name(name, substitute)
  local node = nodes.names[name]
  if node and core.registered_nodes[node] then
    return core.get_content_id(node)
  end
  if not warned[name] then
    warned[name] = true
    local problem = node and "the game lacks " .. node .. " for " or "nodes.lua has no node for "
    core.log("warning", "wgc_mapgen: " .. problem .. name .. "; using " .. substitute)
  end
  return core.get_content_id(substitute)
end

-- A node is a block or a fluid, never both.
local function id_of_material(block, fluid)
  if block ~= "Empty" then
    return id_of_name(block, nodes.other_block)
  end
  return fluid and id_of_name(fluid, nodes.other_fluid) or core.CONTENT_AIR
end

-- The engine resolves aliases only after all mods have loaded, so the ids wait for the first mapchunk.
local ids
local data = {}

core.register_on_generated(function(low, high)
  if low.y >= bottom + World.HEIGHT then
    return -- singlenode has left sunlit air
  end
  ids = ids or world:map_materials(id_of_material)
  local voxels, min_edge, max_edge = core.get_mapgen_object("voxelmanip")
  local area = VoxelArea:new({MinEdge = min_edge, MaxEdge = max_edge})
  voxels:get_data(data)

  if low.y < bottom then
    local filler = core.get_content_id(nodes.below_world)
    for index in area:iter(low.x, low.y, low.z, high.x, math.min(high.y, bottom - 1), high.z) do
      data[index] = filler
    end
  end
  if high.y >= bottom then
    world:copy_box({x = low.x, y = math.max(low.y - bottom, 0), z = low.z},
      {x = high.x, y = math.min(high.y - bottom, World.HEIGHT - 1), z = high.z},
      ids, data, function(x, y, z) return area:index(x, y + bottom, z) end)
  end

  voxels:set_data(data)
  voxels:set_lighting({day = 0, night = 0}, low, high)
  voxels:calc_lighting()
  voxels:update_liquids()
  voxels:write_to_map()
end)

wgc_mapgen = {}

function wgc_mapgen.spawn_position()
  local x, y, z = world:spawn_cell()
  return {x = x, y = y + bottom, z = z}
end

-- Left to singlenode, players would appear at the origin, in the rock.
local function place_player(player)
  if not core.setting_get_pos("static_spawnpoint") then
    player:set_pos(wgc_mapgen.spawn_position())
    return true
  end
end
core.register_on_newplayer(place_player)
core.register_on_respawnplayer(place_player)
