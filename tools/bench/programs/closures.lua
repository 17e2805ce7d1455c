local function affine(factor, offset)
  return function(x) return x * factor + offset end
end

local function compose(first, second)
  return function(x) return second(first(x)) end
end

local function fold(items, start, combine)
  local result = start
  for i = 1, #items do result = combine(result, items[i]) end
  return result
end

local function each(items, visit)
  for i = 1, #items do visit(items[i]) end
end

local items = {}
for i = 1, 100 do items[i] = i end
local total, large = 0, 0
for round = 0, 23999 do
  local scale = compose(affine(3, round), affine(round % 7, 1))
  total = fold(items, total, function(sum, item) return sum + scale(item) end) % 1000003
  local limit = total % 100
  each(items, function(item)
    if item > limit then large = large + 1 end
  end)
end
print(total .. " " .. large)
