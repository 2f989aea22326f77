import send from '@fastify/send';
import { Controller, Get, Req, Res } from '@nestjs/common';
import { assetPath } from '@syrma/platform';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { routeNotFound } from './error-reply.js';

/** The console's files hold no data, so they need no token. */
@Controller()
export class ConsoleController {
  @Get('*')
  async file(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const [path = '/'] = request.url.split('?');
    // The names of these files hold a hash of their content.
    const caching = path.startsWith('/assets/') ? { maxAge: '1y', immutable: true } : {};
    const found = await send(request.raw, path, { root: assetPath('console'), dotfiles: 'ignore', ...caching });
    if (found.type !== 'file') throw routeNotFound(request);
    await reply.code(found.statusCode).headers(found.headers).send(found.stream);
  }
}
