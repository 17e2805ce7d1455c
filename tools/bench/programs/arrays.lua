local function count_primes(limit)
  local composite = {}
  for n = 1, limit do composite[n] = false end
  local count = 0
  for n = 2, limit do
    if not composite[n] then
      count = count + 1
      for multiple = n * n, limit, n do composite[multiple] = true end
    end
  end
  return count
end

local function quicksort(items, low, high)
  if low >= high then return end
  local pivot = items[high]
  local border = low
  for i = low, high - 1 do
    local item = items[i]
    if item < pivot then
      items[i], items[border] = items[border], item
      border = border + 1
    end
  end
  items[high], items[border] = items[border], pivot
  quicksort(items, low, border - 1)
  quicksort(items, border + 1, high)
end

print(count_primes(2000000))
local count = 200000
local items = {}
local random = 1
for i = 1, count do
  random = random * 48271 % 2147483647
  items[i] = random
end
quicksort(items, 1, count)
local checksum = 0
for i = 1, count do
  checksum = (checksum * 31 + items[i]) % 1000003
end
print(checksum)
