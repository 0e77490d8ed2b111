-- Walks a long string, counting its vowels, words and digits.
local sub = string.sub
local function is_vowel(c)
  return c == 'a' or c == 'e' or c == 'i' or c == 'o' or c == 'u'
end

local text = ''
for i = 1, 2000 do text = text .. 'el perro de San Roque tiene ' .. i .. ' rabos ' end
local vowels, words, digits = 0, 0, 0
for _ = 1, 25 do
  for i = 1, #text do
    local c = sub(text, i, i)
    if c == ' ' then words = words + 1
    elseif is_vowel(c) then vowels = vowels + 1
    elseif c >= '0' and c <= '9' then digits = digits + 1 end
  end
end
io.write(vowels, ' ', words, ' ', digits)
