-- Sums fractional powers.
local s = 0
for i = 1, 10000000 do
  s = s + i ^ 0.37
end
print(math.floor(s / 1000))
