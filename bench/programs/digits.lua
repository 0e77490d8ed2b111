-- Counts the numbers that read the same backwards, and adds up their digits.
local palindromes, digits = 0, 0
for n = 1, 1500000 do
  local rest, reversed = n, 0
  while rest > 0 do
    local digit = rest % 10
    reversed = reversed * 10 + digit
    digits = digits + digit
    rest = rest // 10
  end
  if reversed == n then palindromes = palindromes + 1 end
end
io.write(palindromes, ' ', digits)
