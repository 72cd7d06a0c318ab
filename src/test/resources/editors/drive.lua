-- Works on the open file as a person would, with the manual's set-up, and prints what it sees.
local function say(...)
  io.stdout:write(table.concat({ ... }, " "), "\n")
end

local function await(condition)
  assert(vim.wait(120000, condition, 10), "the server is silent")
end

local function await_problems(count)
  await(function()
    return #vim.diagnostic.get(0) == count
  end)
  for _, problem in ipairs(vim.diagnostic.get(0)) do
    say(problem.code, "at", vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col))
  end
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, text)
end

local function ask(method, params)
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 120000))
  return answer.result, answer.error
end

local function here()
  return vim.lsp.util.make_position_params(0, "utf-16")
end

local function drive()
  for _, text in ipairs({ "The area", "double", "3.14", ".14", "write" }) do
    go_to(text)
    say(text, "is a", vim.fn.synIDattr(vim.fn.synID(vim.fn.line("."), vim.fn.col("."), 1), "name"))
  end

  await_problems(2)
  for _, place in ipairs({ "2 * r", "aera" }) do
    go_to(place)
    local params = vim.lsp.util.make_range_params(0, "utf-16")
    params.context = { diagnostics = {} }
    local action = ask("codeAction", params)[1]
    say(action.title)
    vim.lsp.util.apply_workspace_edit(action.edit, "utf-16")
  end
  await_problems(0)

  go_to("area(1.5")
  say(ask("hover", here()).contents.value)
  local jump = vim.lsp.util.show_document or vim.lsp.util.jump_to_location
  jump(ask("definition", here())[1], "utf-16")
  say("defined in line", vim.fn.line("."))
  go_to("1.5")
  say(ask("signatureHelp", here()).signatures[1].label)
  say("first offer:", ask("completion", here())[1].label)

  go_to("r * 3.14")
  vim.lsp.buf.rename("radius")
  await(function()
    return vim.fn.search("radius", "nw") > 0
  end)

  vim.fn.append("$", "twice(integer n) = n +")
  ask("hover", here()) -- Sends the changes that wait, so no problem is left from half a rename.
  await_problems(1)
  vim.cmd("normal! GA n")
  await_problems(0)
  vim.lsp.util.apply_text_edits(ask("formatting", vim.lsp.util.make_formatting_params()), 1, "utf-16")
  vim.cmd("silent write")
end

local ok, problem = pcall(drive)
say(ok and "done" or problem)
vim.cmd("quitall!")
