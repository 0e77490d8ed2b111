-- Throws a die with a congruential generator: each remainder waits for the last.
local x, modulus, sixes = 12345, 2147483647, 0
for _ = 1, 12000000 do
  x = (x * 16807 + 11) % modulus
  if x % 6 == 5 then sixes = sixes + 1 end
end
io.write(sixes)
