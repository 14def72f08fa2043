const webpack = require('webpack');
const { resolve, join } = require('node:path');
const config = require('./webpack.config');

webpack({ ...config, context: resolve(join(__dirname, '..')) }).run(console.log);
