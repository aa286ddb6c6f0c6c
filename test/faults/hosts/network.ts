/**
 * Hosts in network namespaces, each joined by a veth pair to a router in another. Packets are dropped and delayed in the
 * router, so the kernels at both ends learn nothing of it. This process is on the first host.
 */
import { Effect } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { spawnCommand } from "../../support/children.ts"
import { findProgram } from "../../support/findProgram.ts"
import { isInSandbox } from "./sandbox.ts"

/** The packets from some hosts to others. */
export interface Path {
  readonly from: ReadonlyArray<string>
  readonly to: ReadonlyArray<string>
}

export const bothWays = (some: ReadonlyArray<string>, others: ReadonlyArray<string>): ReadonlyArray<Path> => [
  { from: some, to: others },
  { from: others, to: some }
]

export const SUBNET = "10.77.0.0/16"

/** Servers listen below this port, and connections are made from above it. */
const FIRST_EPHEMERAL = 32_768

const entering = (pid: number) => `--net=/proc/${pid}/ns/net`

const spawnIn = (pid: number, command: ReadonlyArray<string>) => spawnCommand("nsenter", [entering(pid), ...command])

const execute = Effect.fnUntraced(function* (pid: number, program: string, ...args: ReadonlyArray<string>) {
  const child = yield* spawnIn(pid, [findProgram(program) ?? program, ...args])
  if ((yield* child.exited) === 0) return child.log.join("\n")
  return yield* Effect.die(new Error(`${program} ${args.join(" ")} failed:\n${child.log.join("\n")}`))
}, Effect.scoped)

const ip = (pid: number, ...commands: ReadonlyArray<string>) =>
  Effect.forEach(commands, (command) => execute(pid, "ip", ...command.split(" ")), { discard: true })

/** A namespace has no name. It lasts as long as its processes, and is known by the id of the first. */
const newNamespace = Effect.gen(function* () {
  const holder = yield* spawnCommand("unshare", ["--net", "sh", "-c", "echo Ready; read _"])
  yield* holder.logged("Ready")
  return holder.pid
})

/** The ports from which a namespace has made the connections that it has. */
const portsIn = (pid: number) =>
  [...fs.readFileSync(`/proc/${pid}/net/tcp`, "utf8").matchAll(/^ *\d+: \w+:(\w+) \w+:\w+ 01 /gm)]
    .map(([, port = ""]) => Number.parseInt(port, 16))
    .filter((port) => port >= FIRST_EPHEMERAL)

/** Delayed packets come back from another device than their sender's, which a reverse path filter would refuse. */
const ROUTING =
  "cd /proc/sys/net/ipv4 && echo 1 > ip_forward && echo 0 > conf/all/rp_filter && echo 0 > conf/default/rp_filter"

export const startNetwork = Effect.fnUntraced(function* (names: ReadonlyArray<string>) {
  if (!isInSandbox()) return yield* Effect.die(new Error("The network is made only inside the sandbox"))
  const router = yield* newNamespace
  yield* execute(router, "sh", "-c", ROUTING)
  const pids = [process.pid, ...(yield* Effect.replicateEffect(newNamespace, names.length - 1))]
  const numberOf = (name: string) => names.indexOf(name) + 1
  const pidOf = (name: string) => pids[names.indexOf(name)] as number
  const address = (name: string) => `10.77.${numberOf(name)}.2`
  const controlAddress = (name: string) => `10.77.${numberOf(name)}.3`

  for (const name of names) {
    const [n, pid] = [numberOf(name), pidOf(name)]
    yield* ip(
      router,
      `link add ${name} up type veth peer name eth0 netns ${pid}`,
      `address add 10.77.${n}.1/24 dev ${name}`,
      // The table is empty, except while the host has a delay line.
      `rule add iif ${name} table ${n}`
    )
    yield* ip(
      pid,
      "link set lo up",
      "link set eth0 up",
      `address add ${address(name)}/24 dev eth0`,
      `address add ${controlAddress(name)}/24 dev eth0`,
      `route add ${SUBNET} via 10.77.${n}.1`
    )
  }

  const anyOf = (hosts: ReadonlyArray<string>) => `{ ${hosts.map(address).join(", ")} }`
  const along = ({ from, to }: Path) => `ip saddr ${anyOf(from)} ip daddr ${anyOf(to)}`
  let tables = 0

  /** Each fault has a table of its own, so that faults can overlap. */
  const addTable = Effect.fnUntraced(function* (rules: ReadonlyArray<string>, sets: string = "") {
    const table = `ip fault${++tables}`
    const chain = `chain forward { type filter hook forward priority 0; ${rules.join("; ")}; }`
    yield* execute(router, "nft", `table ${table} { ${sets} ${chain}; }`)
    return {
      hasDropped: Effect.map(execute(router, "nft", `list table ${table}`), (text) => /packets [1-9]/.test(text)),
      remove: execute(router, "nft", `delete table ${table}`)
    }
  })

  return {
    names,
    address,
    /** A second address, for which no packet is dropped. The run itself reaches Postgres there. */
    controlAddress,
    /** What to put before a command to run it on a host. */
    enter: (name: string) => ["nsenter", entering(pidOf(name))] as const,

    // Each of these gives an effect that tells whether it has struck any packet.

    /** Drops this percentage of the packets on some paths, until the scope closes. */
    drop: Effect.fnUntraced(function* (paths: ReadonlyArray<Path>, percent: number = 100) {
      const chance = percent < 100 ? `numgen random mod 100 < ${percent}` : ""
      const rules = paths.map((path) => `${along(path)} ${chance} counter drop`)
      return (yield* Effect.acquireRelease(addTable(rules), ({ remove }) => remove)).hasDropped
    }),

    /** Holds each packet that a host sends for a time between two bounds, until the scope closes. */
    delay: Effect.fnUntraced(function* (name: string, least: number, most: number) {
      const device = `delay${numberOf(name)}`
      const program = ["python3", join(import.meta.dirname, "delay.py"), device, String(least), String(most)]
      const line = yield* spawnIn(router, program)
      yield* line.logged("Ready")
      yield* ip(router, `link set ${device} up`, `route add ${SUBNET} dev ${device} table ${numberOf(name)}`)
      return Effect.sync(() => line.log.includes("Delayed"))
    }),

    /** Drops for good all packets of the connections that a host has made, as a NAT does that has lost its table. */
    forget: Effect.fnUntraced(function* (name: string) {
      const ports = portsIn(pidOf(name))
      if (ports.length === 0) return Effect.succeed(false)
      const [out, back] = bothWays([name], names).map(along)
      const rules = [
        // A new connection may be given the port of an old one.
        `${out} tcp flags == syn delete @ports { tcp sport }`,
        `${out} tcp sport @ports counter drop`,
        `${back} tcp dport @ports counter drop`
      ]
      const set = `set ports { type inet_service; flags dynamic; elements = { ${ports.join(", ")} }; };`
      return (yield* addTable(rules, set)).hasDropped
    })
  }
})

export type Network = Effect.Success<ReturnType<typeof startNetwork>>
