import Fastify from 'fastify';

// The baseline: it parses a JSON body and answers with it. It checks, logs and stores nothing.
const server = Fastify();
server.post('/tokens', (request, reply) => reply.code(201).send(request.body));
console.log(await server.listen({ host: '127.0.0.1', port: 0 }));
