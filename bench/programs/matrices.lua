-- Multiplies two matrices.
local function zeros(n)
  local m = {}
  for i = 1, n do
    m[i] = {}
    for j = 1, n do m[i][j] = 0 end
  end
  return m
end

local function product(a, b, n)
  local c = zeros(n)
  for i = 1, n do
    for j = 1, n do
      for k = 1, n do
        c[i][j] = c[i][j] + a[i][k] * b[k][j]
      end
    end
  end
  return c
end

local n = 200
local a = zeros(n)
for i = 1, n do
  for j = 1, n do a[i][j] = (i + 2 * j) % 7 end
end
local c = product(a, a, n)
io.write(c[1][1], ' ', c[n][n - 1])
