local function escape_time(real, imaginary, limit)
  local x, y = 0.0, 0.0
  for round = 0, limit - 1 do
    local xx, yy = x * x, y * y
    if xx + yy > 4.0 then return round end
    y = 2.0 * x * y + imaginary
    x = xx - yy + real
  end
  return limit
end

local size = 550
local total = 0
for row = 0, size - 1 do
  local imaginary = 2.0 * row / size - 1.0
  for column = 0, size - 1 do
    total = total + escape_time(2.5 * column / size - 2.0, imaginary, 150)
  end
end
print(total)
