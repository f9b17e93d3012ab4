// For each language, a program that calls a function of the server code, as an app would.
// Its arguments are the file's number, the function's name, and name=hex for each argument (a bare name for null).
import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { findDotnet, findJava, findOnPath, findPythonWithPyJwt } from '../../.scripts/programs.js';
import { camelCase, pascalCase } from '../../src/core/server-code/names';

const execute = promisify(execFile);

const NODE = `const [number, name, ...pairs] = process.argv.slice(2);
const code = await import(\`./case\${number}/sign-token.mjs\`);
const given = pairs.map((pair) => pair.split("=")).filter((pair) => pair.length === 2);
console.log(await code[name](Object.fromEntries(given.map(([key, hex]) => [key, Buffer.from(hex, "hex").toString()]))));`;

const PYTHON = `import importlib, sys
number, name, *pairs = sys.argv[1:]
code = importlib.import_module(f"case{number}.sign_token")
given = {key: bytes.fromhex(text).decode() if sign else None for key, sign, text in (pair.partition("=") for pair in pairs)}
print(getattr(code, name)(**given))`;

const PHP = `<?php
require "case$argv[1]/Tokens.php";
$given = [];
foreach (array_slice($argv, 3) as $pair) {
    $parts = explode('=', $pair);
    $given[$parts[0]] = isset($parts[1]) ? hex2bin($parts[1]) : null;
}
echo Tokens::{$argv[2]}(...$given);`;

const JAVA = `import java.util.*;
public class Caller {
    public static void main(String[] args) throws Exception {
        Object[] given = Arrays.stream(args).skip(2).map(pair -> pair.split("=", -1))
            .map(pair -> pair.length < 2 ? null : new String(HexFormat.of().parseHex(pair[1]), java.nio.charset.StandardCharsets.UTF_8)).toArray();
        for (var method : Class.forName("case" + args[0] + ".SignToken").getMethods())
            if (method.getName().equals(args[1])) System.out.println(method.invoke(null, given));
    }
}`;

const CSHARP = `using System;
using System.Linq;
var given = args.Skip(2).Select(pair => pair.Split('='))
    .Select(pair => pair.Length < 2 ? null : (object)System.Text.Encoding.UTF8.GetString(Convert.FromHexString(pair[1])));
try { Console.WriteLine(Type.GetType($"Case{args[0]}.Tokens")!.GetMethod(args[1])!.Invoke(null, given.ToArray())); }
catch (Exception error) { Console.Error.WriteLine(error); Environment.Exit(1); }`;

const CSHARP_PROJECT = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
<OutputType>Exe</OutputType><TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>
<Nullable>enable</Nullable><TreatWarningsAsErrors>true</TreatWarningsAsErrors><UseAppHost>false</UseAppHost>
<InvariantGlobalization>true</InvariantGlobalization><NuGetAudit>false</NuGetAudit><RunAnalyzers>false</RunAnalyzers>
</PropertyGroup></Project>`;

const goCaller = (codes) => `package main
import ("encoding/hex"; "fmt"; "os"; "reflect"; "strings"
${codes.map((_, number) => `case${number} "caller/case${number}"`).join('\n')}
)
var functions = map[string]any{
${codes.flatMap((code, number) => code.match(/(?<=^func )Sign\w+/gm).map((name) => `"${number}${name}": case${number}.${name},`)).join('\n')}
}
func main() {
	function := reflect.ValueOf(functions[os.Args[1]+os.Args[2]])
	var given []reflect.Value
	if function.Type().NumIn() > 0 { given = append(given, reflect.New(function.Type().In(0)).Elem()) }
	for index, pair := range os.Args[3:] {
		_, text, _ := strings.Cut(pair, "=")
		value, _ := hex.DecodeString(text)
		given[0].Field(index).SetString(string(value))
	}
	results := function.Call(given)
	if !results[1].IsNil() { fmt.Fprintln(os.Stderr, results[1]); os.Exit(1) }
	fmt.Println(results[0])
}`;

/** By the server code's file name. `build` compiles every file at once, and gives the command that runs the caller. */
const CALLERS = {
  'sign-token.mjs': {
    spell: camelCase,
    build({ folder, save }) {
      symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
      return [process.execPath, save('caller.mjs', NODE)];
    },
  },
  'sign_token.py': { spell: (name) => name, build: ({ save }) => [findPythonWithPyJwt(), save('caller.py', PYTHON)] },
  'Tokens.php': {
    spell: camelCase,
    build: ({ save }) => [findOnPath('php'), '-d', 'display_errors=stderr', save('caller.php', PHP)],
  },
  'SignToken.java': {
    spell: camelCase,
    opening: (number) => `package case${number};\n`,
    async build({ files, save, compile }) {
      const java = findJava();
      await compile(java.replace(/java(?=(\.exe)?$)/, 'javac'), [save('Caller.java', JAVA), ...files]);
      return [java, '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', 'Caller'];
    },
  },
  'Tokens.cs': {
    spell: pascalCase,
    opening: (number) => `namespace Case${number};\n`,
    async build({ save, compile }) {
      const dotnet = findDotnet();
      save('Caller.cs', CSHARP);
      save('nuget.config', '<configuration><packageSources><clear /></packageSources></configuration>');
      await compile(dotnet, ['build', save('Caller.csproj', CSHARP_PROJECT), '-o', 'out', '--disable-build-servers'], {
        DOTNET_CLI_TELEMETRY_OPTOUT: '1',
        DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
        DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
        DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
      });
      return [dotnet, join('out', 'Caller.dll')];
    },
  },
  'tokens.go': {
    spell: pascalCase,
    async build({ folder, codes, save, compile }) {
      save('go.mod', 'module caller\n\ngo 1.19\n');
      save('main.go', goCaller(codes));
      await compile(findOnPath('go'), ['build', '-o', 'caller.exe', '.'], { CGO_ENABLED: '0', GOPROXY: 'off' });
      return [join(folder, 'caller.exe')];
    },
  },
};

/** Saves the files in `folder`, and gives a function that calls into one of them with only `env` set. */
export async function buildCaller(folder, fileName, codes) {
  const { spell, opening = () => '', build } = CALLERS[fileName];
  function save(name, text) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
    return name;
  }
  const compile = (program, args, env) =>
    execute(program, args, { cwd: folder, env: { ...process.env, ...env } }).catch(({ message, stdout }) => {
      throw new Error(message + stdout);
    });
  const files = codes.map((code, number) => save(join(`case${number}`, fileName), opening(number) + code));
  const [program, ...start] = await build({ folder, codes, files, save, compile });

  return async (number, name, args, env) => {
    const pairs = args.map(
      ([key, value]) => spell(key) + (value === null ? '' : `=${Buffer.from(value).toString('hex')}`),
    );
    const { stdout } = await execute(program, [...start, String(number), spell(name), ...pairs], { cwd: folder, env });
    return stdout.trim();
  };
}
