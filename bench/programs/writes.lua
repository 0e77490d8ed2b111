local write = io.write
for i = 1, 1000000 do
  write(i)
  write('\n')
end
