local function insert(tree, key)
  if not tree then return { key = key, left = false, right = false } end
  if key < tree.key then
    tree.left = insert(tree.left, key)
  else
    tree.right = insert(tree.right, key)
  end
  return tree
end

local function sum_of_depths(tree, depth)
  if not tree then return 0 end
  return depth + sum_of_depths(tree.left, depth + 1) + sum_of_depths(tree.right, depth + 1)
end

local random = 1
local total = 0
for _ = 1, 400 do
  local tree = false
  for _ = 1, 1000 do
    random = random * 48271 % 2147483647
    tree = insert(tree, random)
  end
  total = total + sum_of_depths(tree, 1)
end
print(total)
