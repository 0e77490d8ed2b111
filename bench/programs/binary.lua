-- Turns numbers into binary, digit by digit, and looks for a pattern in the text.
local tostring, find, sub, min = tostring, string.find, string.sub, math.min
local function binary(n)
  local text = ''
  while n > 0 do
    text = tostring(n % 2) .. text
    n = n // 2
  end
  return text
end

local count = 0
for i = 1, 80000 do
  local b = binary(i)
  if find(b, '1001', 1, true) or sub(b, 1, min(2, #b)) == '11' then count = count + 1 end
end
io.write(count)
