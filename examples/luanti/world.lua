-- A world.so through LuaJIT's FFI. This file knows nothing of Luanti.
local ffi = ...

-- From wgc.h. The structs that may grow are declared only as far as they are read.
ffi.cdef [[
typedef struct wgc_program wgc_program;
typedef struct wgc_world wgc_world;
typedef struct { const char* block; const char* fluid; } wgc_material;
typedef struct { uint32_t palette_size; const uint16_t* palette; const uint16_t* indices; } wgc_section;
typedef struct { int32_t x, z; const wgc_section* blocks; } wgc_chunk;
typedef struct { double x, y, z; } wgc_point;

const char* wgc_status_text(int32_t status);
const wgc_program* wgc_compiled_program(void);
int32_t wgc_open(const wgc_program* program, int64_t seed, const void* options, wgc_world** world);
void wgc_close(wgc_world* world);
const wgc_material* wgc_get_material(const wgc_world* world, uint32_t index);
int32_t wgc_generate_chunk(wgc_world* world, int32_t x, int32_t z, const wgc_chunk** chunk);
void wgc_free_chunk(const wgc_chunk* chunk);
int32_t wgc_height_at(wgc_world* world, int32_t x, int32_t z, int32_t* height);
int32_t wgc_spawn_positions(wgc_world* world, const wgc_point** points, size_t* count);
]]

local CHUNK_SIZE, SECTION_SIZE = 32, 16
-- A mapchunk touches three by three chunks, and shares them with those above, below and beside it.
local CHUNKS_KEPT = 128

local World = {HEIGHT = 320}
World.__index = World

-- A Lua number cannot hold 64 bits.
local function parse_seed(digits)
  local seed = ffi.new("uint64_t")
  for digit in digits:gmatch("%d") do
    seed = seed * 10 + tonumber(digit)
  end
  return ffi.cast("int64_t", seed)
end

-- The seed is an unsigned decimal number, as text.
function World.open(path, seed)
  local loaded, library = pcall(ffi.load, path)
  if not loaded then
    error(("cannot load the world %s: %s"):format(path, library), 0)
  end
  if not pcall(function() return library.wgc_compiled_program end) then
    error(path .. " is not a world that wgc compiled", 0)
  end
  local self = setmetatable({library = library, chunks = {}, kept_keys = {}, next_slot = 1}, World)
  local result = ffi.new("wgc_world*[1]")
  self:check(library.wgc_open(library.wgc_compiled_program(), parse_seed(seed), nil, result))
  self.handle = result[0]
  return self
end

function World:close()
  for _, chunk in pairs(self.chunks) do
    self.library.wgc_free_chunk(chunk)
  end
  self.library.wgc_close(self.handle)
  self.chunks, self.handle = {}, nil
end

function World:check(status)
  if status ~= 0 then
    error("wgc: " .. ffi.string(self.library.wgc_status_text(status)), 2)
  end
end

-- For each material index, from 0, what `id_of(block, fluid)` gives. The fluid may be nil.
function World:map_materials(id_of)
  local ids = {}
  for index = 0, math.huge do
    local material = self.library.wgc_get_material(self.handle, index)
    if material == nil then
      return ids
    end
    ids[index] = id_of(ffi.string(material.block), material.fluid ~= nil and ffi.string(material.fluid) or nil)
  end
end

-- The chunk lasts until the next call. The collector cannot see its size, so it is freed by hand.
function World:chunk(x, z)
  local key = ("%d,%d"):format(x, z)
  if not self.chunks[key] then
    local result = ffi.new("const wgc_chunk*[1]")
    self:check(self.library.wgc_generate_chunk(self.handle, x, z, result))
    local oldest = self.kept_keys[self.next_slot]
    if oldest then
      self.library.wgc_free_chunk(self.chunks[oldest])
      self.chunks[oldest] = nil
    end
    self.chunks[key], self.kept_keys[self.next_slot] = result[0], key
    self.next_slot = self.next_slot % CHUNKS_KEPT + 1
  end
  return self.chunks[key]
end

-- Writes the ids of the 16 cells from (x, y, z) on to data[start] and after. x is a multiple of 16.
local function copy_row(chunk, x, y, z, ids, data, start)
  local floor = math.floor
  local section = chunk.blocks[x / SECTION_SIZE + 2 * floor(z / SECTION_SIZE) + 4 * floor(y / SECTION_SIZE)]
  local palette = section.palette
  if section.palette_size == 1 then
    for i = 0, SECTION_SIZE - 1 do
      data[start + i] = ids[palette[0]]
    end
  else
    local row = section.indices + SECTION_SIZE * (z % SECTION_SIZE + SECTION_SIZE * (y % SECTION_SIZE))
    for i = 0, SECTION_SIZE - 1 do
      data[start + i] = ids[palette[row[i]]]
    end
  end
end

-- Writes the id of each cell of a box to data[index_of(x, y, z)], where x must run fastest. The corners are inclusive.
-- The box lies within the world's height, and in x and z it is made of whole sections, as every mapchunk is.
function World:copy_box(low, high, ids, data, index_of)
  for z0 = low.z, high.z, SECTION_SIZE do
    for x = low.x, high.x, SECTION_SIZE do
      -- Both floor and % round down, which is right for negative coordinates too.
      local chunk = self:chunk(math.floor(x / CHUNK_SIZE), math.floor(z0 / CHUNK_SIZE))
      for z = z0, z0 + SECTION_SIZE - 1 do
        for y = low.y, high.y do
          copy_row(chunk, x % CHUNK_SIZE, y, z % CHUNK_SIZE, ids, data, index_of(x, y, z))
        end
      end
    end
  end
end

-- The cell above the highest block in the column of the first spawn position.
function World:spawn_cell()
  local points, count, height = ffi.new("const wgc_point*[1]"), ffi.new("size_t[1]"), ffi.new("int32_t[1]")
  self:check(self.library.wgc_spawn_positions(self.handle, points, count))
  local x, z = math.floor(points[0].x), math.floor(points[0].z)
  self:check(self.library.wgc_height_at(self.handle, x, z, height))
  return x, height[0], z
end

return World
