-- Runs a program's cases with `ipe test`, and says how they went.
local quickfix = require('ipe.quickfix')
local settings = require('ipe.settings')

local M = {}
local t, levels = settings.t, vim.log.levels

-- The job of the latest run, until it ends. Any other has been replaced.
local running

-- Cuts a line into words as `--with` does: quotes group, and a backslash is ordinary. Returns nil if a quote is open.
local function split(line)
  local words, word, quote = {}, nil, nil
  for char in (line .. ' '):gmatch('.') do
    if char == quote then
      quote = nil
    elseif not quote and (char == '"' or char == "'") then
      word, quote = word or '', char
    elseif not quote and (char == ' ' or char == '\t') then
      words[#words + 1], word = word, nil
    else
      word = (word or '') .. char
    end
  end
  return not quote and words or nil
end

-- Writes some ascending numbers as "3, 7-9".
local function ranges(numbers)
  local parts, first = {}, nil
  for i, number in ipairs(numbers) do
    first = first or number
    if numbers[i + 1] ~= number + 1 then
      table.insert(parts, first == number and tostring(number) or first .. '-' .. number)
      first = nil
    end
  end
  return table.concat(parts, ', ')
end

local function summary(report)
  local total = report.passed + report.failed
  local sentences = { t('Casos correctos: %d de %d.', 'Cases passed: %d of %d.', report.passed, total) }
  local recorded = 0
  for _, program in ipairs(report.programs) do
    for _, case in ipairs(program.cases) do
      recorded = recorded + (case.recorded and 1 or 0)
    end
    if #program.unreachedLines > 0 then
      local whose = #report.programs > 1 and (' (%s)'):format(vim.fn.fnamemodify(program.file, ':t')) or ''
      local lines = ranges(program.unreachedLines)
      table.insert(sentences, t('Líneas sin probar%s: %s.', 'Lines not reached%s: %s.', whose, lines))
    end
  end
  if recorded > 0 then
    table.insert(sentences, t('Salidas guardadas: %d.', 'Outputs recorded: %d.', recorded))
  end
  return table.concat(sentences, ' ')
end

-- Tells the outcome of a run that was made in a folder. When there are no cases, the command itself explains it.
local function conclude(status, stdout, stderr, folder)
  local is_json, report = pcall(vim.json.decode, stdout)
  if not (is_json and type(report) == 'table' and report.programs) then
    local said = vim.trim(stderr .. stdout)
    local silence = t('«ipe test» no ha mostrado nada (código %d).', '`ipe test` printed nothing (status %d).', status)
    return vim.notify(said ~= '' and said or silence, status == 0 and levels.INFO or levels.ERROR)
  end
  quickfix.show(report.programs, folder)
  local has_cases = report.passed + report.failed > 0
  local message = vim.trim(stderr .. (has_cases and summary(report) or ''))
  vim.notify(message, status == 0 and levels.INFO or levels.WARN)
end

local function start(command)
  if running then
    vim.fn.jobstop(running)
  end
  local folder, streams = vim.fn.getcwd(), {}
  local function keep(_, lines, stream)
    streams[stream] = table.concat(lines, '\n')
  end
  running = vim.fn.jobstart(command, {
    stdin = 'null',
    stdout_buffered = true,
    stderr_buffered = true,
    on_stdout = keep,
    on_stderr = keep,
    on_exit = function(job, status)
      if job == running and vim.v.exiting == vim.NIL then
        running = nil
        conclude(status, streams.stdout or '', streams.stderr or '', folder)
      end
    end,
  })
  vim.api.nvim_echo({ { t('Probando…', 'Testing…') } }, false, {})
end

-- Saves the current buffer, and starts to test it. This is :IpeTest.
function M.run(call)
  local arguments = split(call.args)
  if not arguments then
    return vim.notify(t('Falta cerrar una comilla.', 'A quote is not closed.'), levels.ERROR)
  end
  if vim.api.nvim_buf_get_name(0) == '' then
    local unnamed = t('Guarda antes el programa, con «:w NOMBRE».', 'Save the program first, with `:w NAME`.')
    return vim.notify(unnamed, levels.ERROR)
  end
  local command = require('ipe.run').prepare('test')
  if command then
    vim.list_extend(command, { '--format', 'json' })
    start(vim.list_extend(command, arguments))
  end
end

return M
