-- Quicksort, with a function that swaps two elements.
local function swap(v, i, j)
  local copy = v[i]
  v[i] = v[j]
  v[j] = copy
end

local function sort(v, first, last)
  if first < last then
    local pivot, border = v[last], first
    for i = first, last - 1 do
      if v[i] < pivot then
        swap(v, i, border)
        border = border + 1
      end
    end
    swap(v, border, last)
    sort(v, first, border - 1)
    sort(v, border + 1, last)
  end
end

local v, x = {}, 1
for _ = 1, 200000 do
  x = x * 16807 % 2147483647
  v[#v + 1] = x % 1000000
end
sort(v, 1, #v)
io.write(v[1], ' ', v[100000], ' ', v[200000])
