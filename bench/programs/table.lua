-- Writes a table with texts and decimals.
local write, format = io.write, string.format
for i = 1, 400000 do
  write('Con radio ', i, ', el perímetro es ', format('%.8g', i * 6.2831853), '\n')
end
