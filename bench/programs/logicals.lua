-- Keeps conditions in variables, and combines them.
local even, count = false, 0
for i = 1, 6000000 do
  even = not even
  local large = i > 2000000
  local leap = i % 4 == 0 and (i % 100 ~= 0 or i % 400 == 0)
  local counts = (even and not large) or (leap and large)
  if counts then count = count + 1 end
end
io.write(count)
