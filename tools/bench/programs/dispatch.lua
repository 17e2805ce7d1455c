local setmetatable = setmetatable

local function class()
  local methods = {}
  methods.__index = methods
  return methods
end

local Constant, Variable, Sum, Product = class(), class(), class(), class()

local function constant(number) return setmetatable({ number = number }, Constant) end
local function variable() return setmetatable({}, Variable) end
local function sum(a, b) return setmetatable({ left = a, right = b }, Sum) end
local function product(a, b) return setmetatable({ left = a, right = b }, Product) end

function Constant:value() return self.number end
function Constant:derivative() return constant(0) end

function Variable:value(x) return x end
function Variable:derivative() return constant(1) end

function Sum:value(x) return (self.left:value(x) + self.right:value(x)) % 10007 end
function Sum:derivative() return sum(self.left:derivative(), self.right:derivative()) end

function Product:value(x) return self.left:value(x) * self.right:value(x) % 10007 end
function Product:derivative()
  local left, right = self.left, self.right
  return sum(product(left:derivative(), right), product(left, right:derivative()))
end

local total = 0
for round = 0, 3499 do
  local formula = constant(round)
  for degree = 0, 5 do
    formula = sum(product(formula, variable()), constant(degree))
  end
  total = (total + formula:derivative():derivative():value(round % 100)) % 1000003
end
print(total)
