-- Walks a calendar with one choice on numbers and one on texts.
local days, month, shift = 0, 1, 'día'
for _ = 1, 6000000 do
  if month == 2 then days = days + 2
  elseif month == 4 then days = days + 3
  elseif month == 6 then days = days + 4
  elseif month == 9 then days = days + 5
  elseif month == 11 then days = days + 6
  elseif month == 12 then month = 0
  else days = days + 1 end
  month = month + 1
  if shift == 'día' then shift = 'tarde'
  elseif shift == 'tarde' then shift = 'noche'
  elseif shift == 'noche' then shift = 'día'; days = days + 1 end
end
io.write(days)
