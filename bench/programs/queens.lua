-- Counts the ways of placing nine queens, by backtracking.
local abs = math.abs
local function fits(columns, row, column)
  for other = 1, row - 1 do
    if columns[other] == column or abs(columns[other] - column) == row - other then return false end
  end
  return true
end

local solutions = 0
local function place(columns, row)
  if row > #columns then
    solutions = solutions + 1
    return
  end
  for column = 1, #columns do
    if fits(columns, row, column) then
      columns[row] = column
      place(columns, row + 1)
    end
  end
end

for _ = 1, 10 do place({0, 0, 0, 0, 0, 0, 0, 0, 0}, 1) end
io.write(solutions)
