local sin, exp, sqrt, log = math.sin, math.exp, math.sqrt, math.log
local n = 4000000
local h, sum = 10 / n, 0.0
for i = 1, n do
  local x = (i - 0.5) * h
  sum = sum + sin(x) * exp(-x / 5) + sqrt(x) * log(1 + x)
end
io.write(string.format('%.8g', sum * h))
