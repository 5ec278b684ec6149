// Walks an avatar through a served crowd, and prints what it meets. docs/server.md describes the protocol.
//
//   footfall serve PROJECT                      prints ADDRESS
//   node client.js ADDRESS [SCENARIO [GRAPH]]   needs Node 22 or later, and no packages
//
// Without a scenario's name, it sends a corridor of its own.

const CORRIDOR = {
  floor: [
    [
      [0, -3],
      [24, -3],
      [24, 3],
      [0, 3],
    ],
  ],
  sources: [{ id: 'west', area: { shape: 'rectangle', centre: [1, 0], width: 1, height: 5 }, rate: 1 }],
  exits: [{ id: 'east', area: { shape: 'rectangle', centre: [23, 0], width: 1, height: 6 } }],
};

/** Gives a function that sends a request and waits for its result. `hear` gets the frames and events. */
async function connect(address, hear) {
  const socket = new WebSocket(address);
  const waiting = new Map();
  let lastId = 0;
  await new Promise((resolve, reject) => {
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      if (message.type === 'hello') resolve();
      else if (message.type === 'reply') waiting.get(message.id).resolve(message.result);
      else if (message.type === 'error') waiting.get(message.id)?.reject(new Error(message.message));
      else hear(message);
      waiting.delete(message.id);
    };
    socket.onerror = socket.onclose = () => {
      const error = new Error('There is no connection; check that the server runs, and give its whole address.');
      for (const request of [{ reject }, ...waiting.values()]) request.reject(error);
    };
  });
  const ask = (type, fields) =>
    new Promise((resolve, reject) => {
      if (socket.readyState !== WebSocket.OPEN) throw new Error('The server has closed the connection.');
      waiting.set(++lastId, { resolve, reject });
      socket.send(JSON.stringify({ id: lastId, type, ...fields }));
    });
  return { ask, close: () => socket.close() };
}

async function visit(address, scenario = CORRIDOR, examples) {
  if (!address) throw new Error('Give the address that "footfall serve" printed.');
  let crowd = [];
  let arrived = 0;
  const { ask, close } = await connect(address, (message) => {
    if (message.type === 'frame') crowd = message.agents;
    if (message.type === 'arrived') arrived += message.agents.length;
  });
  const { stepLength } = await ask('load', { scenario, examples, seed: 1 });
  const stepsIn = (seconds) => Math.max(1, Math.round(seconds / stepLength));
  await ask('watch');
  await ask('step', { count: stepsIn(12) });

  // The avatar starts ahead of whoever came in first, and walks against their way.
  const { x = 0, y = 0, heading = 0 } = crowd[0] ?? {};
  const [aheadX, aheadY] = [Math.cos(heading), Math.sin(heading)];
  const { avatar } = await ask('addAvatar', { position: [x + 3 * aheadX, y + 3 * aheadY] });
  await ask('moveAvatar', { avatar, velocity: [-0.8 * aheadX, -0.8 * aheadY] });

  for (let report = 0; report < 6; report++) {
    const { time } = await ask('step', { count: stepsIn(2) });
    const own = crowd.find(({ id }) => id === avatar);
    const others = crowd.filter((agent) => agent !== own);
    const gap = others.reduce(
      (least, other) => Math.min(least, Math.hypot(other.x - own.x, other.y - own.y)),
      Infinity,
    );
    const nearest = others.length > 0 ? `, the nearest ${gap.toFixed(2)} m from the avatar` : '';
    console.log(`${time.toFixed(1)} s: ${others.length} in the scene${nearest}; ${arrived} arrived`);
  }
  close();
}

visit(...process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
