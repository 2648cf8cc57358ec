import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { folderWith, ROOT } from '../support/folders.js';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

// Each of these builds the core once more.
const skip = !process.env.PARSELAB_SLOW && 'slow: set PARSELAB_SLOW=1';

function checkInstalls(source) {
  const folder = folderWith({
    'package.json': '{"type": "module"}',
    'g.txt': 'S -> a S b | ε',
    'use.ts': `import { load } from 'parselab';
      const reply = (await load()).request({ op: 'table', grammar: 'S -> a S b | ε', method: 'slr1' });
      const states: number = reply.ok ? reply.rowCount : 0;
      console.log(states);`,
  });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  run(folder, `${ROOT}node_modules/.bin/tsc`, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts');
  assert.equal(run(folder, 'node', 'use.js'), '5\n');
  assert.match(run(folder, 'node_modules/.bin/parselab', 'check', 'g.txt'), /passes/);
}

test("npm pack's file installs and runs elsewhere, with types", () => {
  const folder = folderWith();
  run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  checkInstalls(`${folder}/${readdirSync(folder)[0]}`);
});

test('a git URL installs and runs', { skip }, () => checkInstalls(`git+file://${ROOT}`));

test('the core installs as a CMake package', { skip }, () => {
  const folder = folderWith({
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.25)
      project(user CXX)
      find_package(ParseLab REQUIRED)
      add_executable(user user.cpp)
      target_link_libraries(user ParseLab::core)`,
    'user.cpp': `#include <iostream>
      #include <parselab/handle.h>
      int main() { std::cout << parselab::handle(R"({"op": "table", "grammar": "S -> a", "method": "lr0"})"); }`,
  });
  run(folder, 'cmake', '-S', ROOT, '-B', 'core', '-G', 'Ninja');
  run(folder, 'cmake', '--build', 'core');
  run(folder, 'cmake', '--install', 'core', '--prefix', 'prefix');
  run(folder, 'cmake', '-S', '.', '-B', 'build', `-DCMAKE_PREFIX_PATH=${folder}/prefix`);
  run(folder, 'cmake', '--build', 'build');
  assert.equal(JSON.parse(run(folder, 'build/user')).rowCount, 3);
});
