local size = 290
local distance = {}
for from = 0, size - 1 do
  local row = {}
  for to = 0, size - 1 do
    row[to + 1] = (from * 37 + to * 101 + from * to) % 997 + 1
  end
  distance[from + 1] = row
end
for via = 1, size do
  local onward = distance[via]
  for from = 1, size do
    local row = distance[from]
    local first = row[via]
    for to = 1, size do
      local length = first + onward[to]
      if length < row[to] then row[to] = length end
    end
  end
end
local total = 0
for _, row in ipairs(distance) do
  for _, length in ipairs(row) do
    total = total + length
  end
end
print(total)
