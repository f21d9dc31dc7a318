FROM node:24-slim AS build
WORKDIR /source
COPY . .
# What is packed is what package.json lists under "files".
RUN npm run build \
  && npm pack --ignore-scripts \
  && tar -xzf provender-*.tgz \
  && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
  && mv node_modules package/

FROM node:24-slim
ENV NODE_ENV=production PROVENDER_HOST=0.0.0.0 PROVENDER_DATA_DIR=/data
COPY --from=build /source/package /app
RUN ln -s /app/cli/launch/provender.js /usr/local/bin/provender \
  && install -d -o node -g node /data
USER node
WORKDIR /data
EXPOSE 4000
ENTRYPOINT ["provender"]
CMD ["serve"]
