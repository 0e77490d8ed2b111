local sum = 0
for i = 1, 2000 do
  for j = 1, 2000 do
    local a, b = i, j
    while b ~= 0 do
      local rest = a % b
      a = b
      b = rest
    end
    sum = sum + a
  end
end
io.write(sum)
