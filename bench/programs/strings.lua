-- Joins and compares short strings.
local name, equal = 'Ana', 0
for i = 1, 2000000 do
  local surname
  if i % 3 == 0 then surname = 'Ruiz' else surname = 'López' end
  local whole = name .. ' ' .. surname
  local greeting = 'Hola, ' .. whole
  if whole == 'Ana Ruiz' then equal = equal + 1 end
  if greeting < 'Hola, Ana M' then equal = equal + 2 end
end
io.write(equal)
