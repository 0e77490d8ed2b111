-- Reads a million numbers, and finds their sum and the greatest.
local read = io.read
local n, sum, greatest = read('*n'), 0, 0
for _ = 1, n do
  local x = read('*n')
  sum = sum + x
  if x > greatest then greatest = x end
end
io.write(math.floor(sum / n), ' ', math.floor(greatest))
