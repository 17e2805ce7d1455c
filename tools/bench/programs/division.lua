local function gcd(a, b)
  while b ~= 0 do
    a, b = b, a % b
  end
  return a
end

local function is_prime(n)
  local divisor = 2
  while divisor * divisor <= n do
    if n % divisor == 0 then return false end
    divisor = divisor + 1
  end
  return true
end

local total = 0
for a = 1, 1200 do
  for b = 1, 1200 do
    total = total + gcd(a, b)
  end
end
local primes = 0
for n = 2, 199999 do
  if is_prime(n) then primes = primes + 1 end
end
print(total .. " " .. primes)
