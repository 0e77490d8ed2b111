-- Whole powers: compound interest and a polynomial.
local total = 0
for i = 1, 200000 do
  local rate = 1 + i / 10000000
  for term = 1, 20 do
    total = total + rate ^ term + term ^ 3 / 1000 - rate ^ 2
  end
end
io.write(math.floor(total / 10))
