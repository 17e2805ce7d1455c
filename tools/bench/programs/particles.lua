local sqrt = math.sqrt

local function advance(particles, time)
  local count = #particles
  for i = 1, count do
    local particle = particles[i]
    local x, y = particle.x, particle.y
    local ax, ay = 0.0, 0.0
    for j = 1, count do
      local other = particles[j]
      local dx, dy = other.x - x, other.y - y
      local square = dx * dx + dy * dy + 0.5
      local pull = other.mass / (square * sqrt(square))
      ax = ax + dx * pull
      ay = ay + dy * pull
    end
    particle.vx = particle.vx + ax * time
    particle.vy = particle.vy + ay * time
  end
  for i = 1, count do
    local particle = particles[i]
    particle.x = particle.x + particle.vx * time
    particle.y = particle.y + particle.vy * time
  end
end

local particles = {}
for i = 0, 19 do
  local x, y = i * 7 % 11 + 0.0, i * 5 % 13 + 0.0
  particles[i + 1] = { x = x, y = y, vx = 0.0, vy = 0.0, mass = 1.0 + i % 3 }
end
for _ = 1, 12000 do
  advance(particles, 0.001)
end
local energy = 0.0
for _, particle in ipairs(particles) do
  energy = energy + 0.5 * particle.mass * (particle.vx * particle.vx + particle.vy * particle.vy)
end
print(string.format("%.4f", energy))
