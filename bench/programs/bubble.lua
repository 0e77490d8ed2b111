-- Bubble sort.
local function sort(v)
  for i = 1, #v - 1 do
    for j = 1, #v - i do
      if v[j] > v[j + 1] then
        local copy = v[j]
        v[j] = v[j + 1]
        v[j + 1] = copy
      end
    end
  end
end

local v = {}
for i = 1, 3500 do v[#v + 1] = i * 7919 % 10007 end
sort(v)
io.write(v[1], ' ', v[2000], ' ', v[3500])
