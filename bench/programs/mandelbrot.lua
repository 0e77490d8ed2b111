local inside = 0
for row = 0, 599 do
  for column = 0, 599 do
    local cr, ci = column / 200 - 2, row / 200 - 1.5
    local zr, zi, k = 0.0, 0.0, 0
    while k < 250 and zr * zr + zi * zi <= 4.0 do
      local t = zr * zr - zi * zi + cr
      zi = 2.0 * zr * zi + ci
      zr = t
      k = k + 1
    end
    if k == 250 then inside = inside + 1 end
  end
end
io.write(inside)
