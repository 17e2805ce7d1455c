local byte, char, concat = string.byte, string.char, table.concat

local function make_text(words, seed)
  local syllables = { "ka", "lo", "mir", "tu", "ven", "sa", "ob" }
  local parts, count = {}, 0
  for i = 0, words - 1 do
    parts[count + 1] = syllables[(i + seed) % 7 + 1]
    parts[count + 2] = syllables[(i * i + seed) % 5 + 1]
    count = count + 2
    if i % 10 == 0 then
      count = count + 1
      parts[count] = tostring(i)
    end
    count = count + 1
    parts[count] = " "
  end
  return concat(parts)
end

local function shift(text, by)
  local shifted = {}
  for i = 1, #text do
    local letter = byte(text, i)
    if letter >= 97 and letter <= 122 then letter = (letter - 97 + by) % 26 + 97 end
    shifted[i] = char(letter)
  end
  return concat(shifted)
end

local long_words, found, hash = 0, 0, 0
for seed = 0, 119 do
  local text = make_text(2000, seed)
  for word in text:gmatch("%S+") do
    if #word > 5 then long_words = long_words + 1 end
    if word == "mirlo" then found = found + 1 end
  end
  local shifted = shift(text, 3)
  for i = 1, #shifted do
    hash = (hash * 31 + byte(shifted, i)) % 1000003
  end
end
print(long_words .. " " .. found .. " " .. hash)
